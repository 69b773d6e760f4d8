package hubbub.experiment.sweep;

import java.util.Optional;
import java.util.stream.Stream;

/** The three values of q that the paper compares. */
public enum NoiseLevel {
  WEAK(0.1),
  OPTIMAL(1),
  STRONG(10);
  public final double q;

  NoiseLevel(double q) {
    this.q = q;
  }

  public static Optional<NoiseLevel> at(double q) {
    return Stream.of(values()).filter(level -> level.q == q).findAny();
  }
}
