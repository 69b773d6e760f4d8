package hubbub.network.layout;

import hubbub.network.Layout;

/** Node positions while a layout is being worked out, in any units. */
public final class Positions {
  /** The width of a finished layout over its height, which suits a wide panel. */
  public static final double ASPECT = 1.6;

  public static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  final float[] xs;
  final float[] ys;

  public Positions(int nodes) {
    xs = new float[nodes];
    ys = new float[nodes];
  }

  int count() {
    return xs.length;
  }

  public void set(int node, double x, double y) {
    xs[node] = (float) x;
    ys[node] = (float) y;
  }

  /** A copy, centred and scaled to lie within ±1. */
  public Layout toLayout() {
    Span across = Span.of(xs);
    Span upward = Span.of(ys);
    double half = Math.max(1e-9, Math.max(across.length(), upward.length()) / 2);
    return new Layout(scaled(xs, across.middle(), half), scaled(ys, upward.middle(), half));
  }

  private static float[] scaled(float[] values, double middle, double half) {
    float[] result = new float[values.length];
    for (int node = 0; node < result.length; node++) {
      result[node] = (float) ((values[node] - middle) / half);
    }
    return result;
  }

  record Span(double least, double most) {
    static Span of(float[] values) {
      float least = Float.POSITIVE_INFINITY;
      float most = Float.NEGATIVE_INFINITY;
      for (float value : values) {
        least = Math.min(least, value);
        most = Math.max(most, value);
      }
      return new Span(least, most);
    }

    double length() {
      return most - least;
    }

    double middle() {
      return (least + most) / 2;
    }
  }
}
