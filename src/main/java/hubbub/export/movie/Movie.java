package hubbub.export.movie;

import hubbub.dynamics.Ticks;
import hubbub.text.Numbers;
import hubbub.text.Texts;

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
}
