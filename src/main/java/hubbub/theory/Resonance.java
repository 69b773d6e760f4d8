package hubbub.theory;

import java.util.Comparator;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/**
 * The most that noise from 0 to 100 can do at one Λ and α. Both answers come from the ridge of γ(q,
 * R): for each R, the largest spread at which some q still holds it.
 */
public final class Resonance {
  private static final int CELLS = 20;
  private static final double[] NOISES = {0, 0.01, 0.03, 0.1, 0.3, 0.6, 1, 2, 4, 10, 30, 100};

  private final Flow flow;
  private final NavigableMap<Double, Double> ridge = new TreeMap<>();
  private final double threshold;

  public Resonance(double lambda, double alpha) {
    flow = new Flow(lambda, alpha);
    for (int cell = 0; cell <= CELLS; cell++) {
      ridge.computeIfAbsent((double) cell / CELLS, this::largestSpread);
    }
    double top = ridge.keySet().stream().max(Comparator.comparing(ridge::get)).orElseThrow();
    Peak summit =
        Peak.within(
            this::largestSpread, Math.max(0, top - 1.0 / CELLS), Math.min(1, top + 1.0 / CELLS));
    ridge.put(summit.at(), summit.value());
    threshold = ridge.values().stream().reduce(0.0, Math::max);
  }

  /** The spread from which on no noise gives any order; 0 where none does at any spread. */
  public double threshold() {
    return threshold;
  }

  /** Empty from the threshold on. At γ = 0, where many q give R = 1, the one that holds it best. */
  public Optional<Optimum> best(double gamma) {
    double above = 1;
    for (var sample : ridge.descendingMap().entrySet()) {
      if (sample.getValue() > gamma) {
        double order =
            new BrentSolver(1e-12, 1e-12, 0)
                .findRoot(r -> largestSpread(r) - gamma, sample.getKey(), above);
        return Optional.of(new Optimum(strongestPull(order).at(), order));
      }
      above = sample.getKey();
    }
    return Optional.empty();
  }

  /** The largest spread at which some noise makes this R a fixed point. */
  public double largestSpread(double order) {
    return strongestPull(order).value() * (1 - order * order);
  }

  private Peak strongestPull(double order) {
    int best = 0;
    double strongest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < NOISES.length; i++) {
      double pull = flow.pull(NOISES[i], order);
      if (pull > strongest) {
        best = i;
        strongest = pull;
      }
    }
    if (best == 0) {
      return new Peak(0, strongest);
    }
    return Peak.within(
        q -> flow.pull(q, order), NOISES[best - 1], NOISES[Math.min(NOISES.length - 1, best + 1)]);
  }
}
