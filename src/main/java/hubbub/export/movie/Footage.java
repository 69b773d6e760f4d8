package hubbub.export.movie;

import hubbub.experiment.Experiment;
import hubbub.picture.Picture;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.DoubleConsumer;

/**
 * The content of a movie: a span of simulated time that can be replayed any number of times.
 * Immutable.
 */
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

  /** Each caption by the tick of the footage from which it shows. An empty one clears it. */
  NavigableMap<Long, String> captions();

  /** One playback of the footage. */
  @FunctionalInterface
  interface Reel {
    /** The picture so many ticks after the footage's start. */
    Picture at(long ticks, MovieOptions options) throws InterruptedException;
  }
}
