package hubbub.network;

import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where each node is drawn: centred on the origin and within ±1, with y upward. Immutable. */
public final class Layout {
  /** Positions from elsewhere are fitted within ±1 across and ± this upward. */
  public static final double HALF_HEIGHT = 0.6;

  private static final int SPACING_SAMPLES = 41;

  private final float[] xs;
  private final float[] ys;
  private final Extent extent;

  /** Painters ask for the same moves in every frame. */
  private volatile @Nullable Moved last;

  private record Moved(Map<Integer, Point> moves, Layout layout) {}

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

  /**
   * This layout with some nodes put elsewhere. If nearly all are, its extent makes room for them.
   */
  public Layout with(Map<Integer, Point> moved) {
    if (moved.isEmpty()) {
      return this;
    }
    Moved known = last;
    if (known == null || !known.moves().equals(moved)) {
      float[] newXs = xs.clone();
      float[] newYs = ys.clone();
      moved.forEach(
          (node, point) -> {
            newXs[node] = (float) point.x();
            newYs[node] = (float) point.y();
          });
      boolean replaced = moved.size() >= 0.9 * xs.length;
      known =
          new Moved(
              Map.copyOf(moved),
              new Layout(newXs, newYs, replaced ? withRoomFor(measure(newXs, newYs)) : extent));
      last = known;
    }
    return known.layout();
  }

  /** Bounded, so that a node which is dragged far does not shrink the picture. */
  private Extent withRoomFor(Extent other) {
    return new Extent(
        Math.min(extent.left(), Math.max(-1, other.left())),
        Math.max(extent.right(), Math.min(1, other.right())),
        Math.min(extent.bottom(), Math.max(-HALF_HEIGHT, other.bottom())),
        Math.max(extent.top(), Math.min(HALF_HEIGHT, other.top())),
        Math.min(extent.spacing(), Math.max(0.6 * extent.spacing(), other.spacing())));
  }
}
