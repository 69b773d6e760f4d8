package hubbub.export.movie;

import hubbub.experiment.Experiment;
import hubbub.picture.Picture;
import java.util.List;
import java.util.function.DoubleConsumer;

/** What a movie shows: simulated time, that can be played again as often as needed. Immutable. */
public interface Footage {
  /** How long it is. */
  long ticks();

  /**
   * Starts to play it, for one thread.
   *
   * @param replaying is told, from 0 to 1, how a long run-up to the next picture is going
   */
  Reel open(DoubleConsumer replaying) throws InterruptedException;

  /** The scenarios that make its first so many ticks, to be saved beside the movie. */
  List<Experiment> scenarios(long ticks, double speed);

  /** Footage being played. */
  @FunctionalInterface
  interface Reel {
    /** The picture so many ticks after the footage's start. */
    Picture at(long ticks, MovieOptions options) throws InterruptedException;
  }
}
