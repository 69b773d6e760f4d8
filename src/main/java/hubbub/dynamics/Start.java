package hubbub.dynamics;

import java.util.List;
import org.apache.commons.numbers.complex.Complex;

/** The state that a run begins in. */
public sealed interface Start {
  Start RANDOM = new Random();
  Start SYNCHRONIZED = new Synchronized();

  /** Phases drawn uniformly. */
  record Random() implements Start {}

  /** All phases equal. */
  record Synchronized() implements Start {}

  /**
   * Each partition wrapped Cauchy with the given mean-field.
   *
   * @param meanFields by partition
   * @param influencerPhases by rank
   */
  record Prepared(List<Complex> meanFields, List<Double> influencerPhases) implements Start {
    public Prepared {
      meanFields = List.copyOf(meanFields);
      influencerPhases = List.copyOf(influencerPhases);
    }
  }
}
