package hubbub.experiment.curve;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

/**
 * Mean R against the common noise q, as far as it has been measured.
 *
 * @param points in order of q; none if the network is too large
 * @param time how long each run has lasted so far
 * @param length how long each run lasts in the end
 */
public record Curve(CurveKey key, List<Point> points, double time, double length) {
  /** Before this time the runs still remember their start, so no words rest on them. */
  static final double RELIABLE_TIME = 600;

  /** Two levels closer than this count as one. */
  static final double DISTINCT = 0.1;

  /**
   * Where the start decides, the mean is that of random starts, and low and high are the means of
   * the extreme runs. Elsewhere all three are the mean of all runs.
   */
  public record Point(double q, double mean, double standardError, double low, double high) {
    public boolean dependsOnStart() {
      return high - low > DISTINCT;
    }

    /** The one or two values near which R settles. */
    public List<Double> levels() {
      return dependsOnStart() ? List.of(low, high) : List.of(mean);
    }
  }

  public Curve {
    points = List.copyOf(points);
  }

  public boolean isTooLarge() {
    return points.isEmpty();
  }

  public boolean isFinished() {
    return time >= length;
  }

  public boolean isReliable() {
    return !isTooLarge() && time >= RELIABLE_TIME;
  }

  public boolean dependsOnStart() {
    return points.stream().anyMatch(Point::dependsOnStart);
  }

  public Point quiet() {
    return points.get(0);
  }

  /** Interpolated along the logarithm of q. */
  public Point at(double q) {
    int next = 1;
    while (next < points.size() - 1 && points.get(next).q() < q) {
      next++;
    }
    Point a = points.get(next - 1);
    Point b = points.get(next);
    double part = (place(q) - place(a.q())) / (place(b.q()) - place(a.q()));
    DoubleBinaryOperator between = (from, to) -> from + part * (to - from);
    return new Point(
        q,
        between.applyAsDouble(a.mean(), b.mean()),
        between.applyAsDouble(a.standardError(), b.standardError()),
        between.applyAsDouble(a.low(), b.low()),
        between.applyAsDouble(a.high(), b.high()));
  }

  private static double place(double q) {
    return Math.log(q + 0.01);
  }

  /** The highest point; or q = 0, if that is about as good. */
  public Point best() {
    return noiseHelps() ? highest() : quiet();
  }

  public boolean noiseHelps() {
    return !isNearBest(quiet())
        && highest().mean() - quiet().mean()
            > 3 * Math.hypot(highest().standardError(), quiet().standardError());
  }

  public boolean isNearBest(Point point) {
    return highest().mean() - point.mean() <= Math.max(0.04, 0.15 * range());
  }

  /** From the lowest mean to the highest. */
  double range() {
    return highest().mean() - points.stream().mapToDouble(Point::mean).min().orElseThrow();
  }

  private Point highest() {
    return Collections.max(points, Comparator.comparingDouble(Point::mean));
  }
}
