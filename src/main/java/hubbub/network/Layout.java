package hubbub.network;

import java.util.Map;

/** Where each node is drawn: centred on the origin and within ±1, with y upward. Immutable. */
public final class Layout {
  private final float[] xs;
  private final float[] ys;

  public record Point(double x, double y) {}

  /** Takes over the arrays. */
  public Layout(float[] xs, float[] ys) {
    this.xs = xs;
    this.ys = ys;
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

  /** This layout with some nodes put elsewhere. */
  public Layout with(Map<Integer, Point> moved) {
    if (moved.isEmpty()) {
      return this;
    }
    Layout copy = new Layout(xs.clone(), ys.clone());
    moved.forEach(
        (node, point) -> {
          copy.xs[node] = (float) point.x();
          copy.ys[node] = (float) point.y();
        });
    return copy;
  }
}
