package hubbub.export.movie;

import hubbub.dynamics.Ticks;
import hubbub.experiment.Experiment;
import hubbub.picture.Picture;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import java.util.List;

/**
 * Footage cut into frames at equal steps of simulated time.
 *
 * @param seconds how long it plays
 */
public record Movie(Footage footage, MovieOptions options, double seconds) {
  /** A day. */
  public static final double LONGEST = 86_400;

  public Movie {
    if (!(seconds >= 0 && seconds <= LONGEST)) {
      throw Texts.refusal(
          "export.too-long", Numbers.brief(seconds), Numbers.brief(options.speed()));
    }
  }

  /** All of the footage. */
  public static Movie of(Footage footage, MovieOptions options) {
    return new Movie(footage, options, Ticks.time(footage.ticks()) / options.speed());
  }

  public long frames() {
    return Math.max(1, Math.round(seconds * options.rate()));
  }

  /** How far into the footage a frame lies. */
  public long ticksAt(long frame) {
    return Ticks.of((double) frame * options.speed() / options.rate());
  }

  /** The frame on screen at a second of the movie, with the scenario that leads to it. */
  public Still stillAt(double second) throws InterruptedException {
    long ticks =
        ticksAt(
            Math.max(0, Math.min(frames() - 1, (long) Math.floor(second * options.rate() + 1e-9))));
    List<Experiment> takes = footage.scenarios(ticks, options.speed());
    return new Still(footage.open(part -> {}).at(ticks, options), takes.get(takes.size() - 1));
  }

  /** One frame, to be saved as a figure. */
  public record Still(Picture picture, Experiment experiment) {}
}
