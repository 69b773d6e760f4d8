package hubbub.theory;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/** The zeros of dR/dt. Everywhere, γ is the total of spread and follower noise. */
public final class FixedPoints {
  private static final int CELLS = 24;
  private static final double NOISE_THAT_HIDES_THE_KINK = 0.05;
  private static final BrentSolver SOLVER = new BrentSolver(1e-14, 1e-13, 0);

  private FixedPoints() {}

  /**
   * All fixed points in ascending order: R = 0 always, and R = 1 when γ = 0. Where dR/dt vanishes
   * over a whole stretch, as with Λ = 0 and γ = 0, its inner points are not listed.
   */
  public static List<FixedPoint> of(double lambda, double q, double gamma, double alpha) {
    Flow flow = new Flow(lambda, alpha);
    // This has the sign of dR/dt, without its trivial zeros at the ends.
    DoubleUnaryOperator growth =
        gamma == 0 ? r -> flow.pull(q, r) : r -> flow.balancedSpread(q, r) - gamma;
    NavigableMap<Double, Double> samples = sample(growth, lambda, q);
    addTurningPoints(samples, growth);

    List<FixedPoint> points = new ArrayList<>();
    points.add(new FixedPoint(0, signAtEnd(growth, 0, 1e-3) < 0));
    Map.Entry<Double, Double> last = samples.firstEntry();
    for (Map.Entry<Double, Double> next : samples.entrySet()) {
      if (Math.signum(last.getValue()) * Math.signum(next.getValue()) < 0) {
        double root = SOLVER.findRoot(growth, last.getKey(), next.getKey());
        points.add(new FixedPoint(root, last.getValue() > 0));
      }
      if (next.getValue() != 0) {
        last = next;
      }
    }
    if (gamma == 0) {
      points.add(new FixedPoint(1, signAtEnd(growth, 1, 1 - 1e-3) > 0));
    }
    return List.copyOf(points);
  }

  /** The largest stable R, or 0 where nothing is stable. */
  public static double largestStable(double lambda, double q, double gamma, double alpha) {
    return of(lambda, q, gamma, alpha).stream()
        .filter(FixedPoint::stable)
        .mapToDouble(FixedPoint::order)
        .max()
        .orElse(0);
  }

  private static double signAtEnd(DoubleUnaryOperator growth, double end, double beside) {
    double value = growth.applyAsDouble(end);
    return value != 0 ? value : growth.applyAsDouble(beside);
  }

  /** An even grid, made finer towards ΛR = 1, where a quiet influencer locks and G has a kink. */
  private static NavigableMap<Double, Double> sample(
      DoubleUnaryOperator growth, double lambda, double q) {
    NavigableMap<Double, Double> samples = new TreeMap<>();
    for (int cell = 0; cell <= CELLS; cell++) {
      samples.computeIfAbsent((double) cell / CELLS, growth::applyAsDouble);
    }
    if (q < NOISE_THAT_HIDES_THE_KINK) {
      for (double offset = 0.05; offset > Math.max(q, 1e-7); offset /= 3) {
        for (double order : new double[] {1 / lambda - offset, 1 / lambda + offset}) {
          if (order > 0 && order < 1) {
            samples.computeIfAbsent(order, growth::applyAsDouble);
          }
        }
      }
    }
    return samples;
  }

  /** Near a fold, two zeros hide between samples, on both sides of a turning point. */
  private static void addTurningPoints(
      NavigableMap<Double, Double> samples, DoubleUnaryOperator growth) {
    List<Map.Entry<Double, Double>> grid =
        samples.entrySet().stream().map(Map.Entry::copyOf).toList();
    for (int i = 0; i < grid.size(); i++) {
      Map.Entry<Double, Double> before = grid.get(Math.max(0, i - 1));
      Map.Entry<Double, Double> after = grid.get(Math.min(grid.size() - 1, i + 1));
      double sign = Math.signum(grid.get(i).getValue());
      double distance = Math.abs(grid.get(i).getValue());
      double nearer = Math.min(sign * before.getValue(), sign * after.getValue());
      if (distance > 0 && distance <= nearer) {
        Peak turn =
            Peak.within(r -> -sign * growth.applyAsDouble(r), before.getKey(), after.getKey());
        samples.put(turn.at(), -sign * turn.value());
      }
    }
  }
}
