package hubbub.network;

import java.util.Arrays;
import java.util.Map;

/** Where each node is drawn: centred on the origin and within ±1, with y upward. Immutable. */
public final class Layout {
  private static final int SPACING_SAMPLES = 41;

  private final float[] xs;
  private final float[] ys;
  private final Extent extent;

  public record Point(double x, double y) {}

  /**
   * The bounding box before any node was moved.
   *
   * @param spacing the typical distance from a node to its nearest neighbour
   */
  public record Extent(double left, double right, double bottom, double top, double spacing) {}

  /** Takes over the arrays. */
  public Layout(float[] xs, float[] ys) {
    this(xs, ys, measure(xs, ys));
  }

  private Layout(float[] xs, float[] ys, Extent extent) {
    this.xs = xs;
    this.ys = ys;
    this.extent = extent;
  }

  private static Extent measure(float[] xs, float[] ys) {
    float left = Float.MAX_VALUE;
    float right = -Float.MAX_VALUE;
    float bottom = Float.MAX_VALUE;
    float top = -Float.MAX_VALUE;
    for (int node = 0; node < xs.length; node++) {
      left = Math.min(left, xs[node]);
      right = Math.max(right, xs[node]);
      bottom = Math.min(bottom, ys[node]);
      top = Math.max(top, ys[node]);
    }
    double[] nearest = new double[Math.min(xs.length, SPACING_SAMPLES)];
    Arrays.setAll(nearest, i -> nearest(xs, ys, (int) ((long) i * xs.length / nearest.length)));
    Arrays.sort(nearest);
    return new Extent(left, right, bottom, top, xs.length == 0 ? 1 : nearest[nearest.length / 3]);
  }

  private static double nearest(float[] xs, float[] ys, int node) {
    float least = 4;
    for (int other = 0; other < xs.length; other++) {
      float dx = xs[other] - xs[node];
      float dy = ys[other] - ys[node];
      if (dx * dx + dy * dy < least && other != node) {
        least = dx * dx + dy * dy;
      }
    }
    return Math.sqrt(least);
  }

  public int nodeCount() {
    return xs.length;
  }

  public float x(int node) {
    return xs[node];
  }

  public float y(int node) {
    return ys[node];
  }

  public Extent extent() {
    return extent;
  }

  /** This layout with some nodes put elsewhere. */
  public Layout with(Map<Integer, Point> moved) {
    if (moved.isEmpty()) {
      return this;
    }
    Layout copy = new Layout(xs.clone(), ys.clone(), extent);
    moved.forEach(
        (node, point) -> {
          copy.xs[node] = (float) point.x();
          copy.ys[node] = (float) point.y();
        });
    return copy;
  }
}
