package hubbub.files.graphs.builder;

import hubbub.files.graphs.export.NetworkState;
import hubbub.files.graphs.input.Decimals;
import hubbub.network.Layout;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The coordinates that a file gives its nodes, and how they are fitted into a picture. */
public final class Places {

  private static final Pattern BETWEEN_NUMBERS =
      Pattern.compile("array|np\\.\\w+|[\\s,;!()\\[\\]]");

  private final double[][] axes = new double[3][0];

  /** Keeps an attribute if it is a coordinate or a list of them. The key is in lower case. */
  void describe(int node, String key, String value) {
    switch (key) {
      case "x", "lon", "long", "lng", "longitude" -> set(node, 0, value);
      case "y", "lat", "latitude" -> set(node, 1, value);
      case "z" -> set(node, 2, value);
      case "pos", "_pos", "position", "xy", "xyz" -> {
        List<String> numbers =
            BETWEEN_NUMBERS.splitAsStream(value).filter(word -> !word.isEmpty()).limit(3).toList();
        for (int axis = 0; axis < numbers.size(); axis++) {
          set(node, axis, numbers.get(axis));
        }
      }
      default -> {}
    }
  }

  /** For the formats of drawing programs, whose y runs down the screen. */
  public void setOnScreen(int node, String x, String y) {
    set(node, 0, x);
    set(node, 1, -number(y));
  }

  private void set(int node, int axis, String value) {
    set(node, axis, number(value));
  }

  private static double number(String text) {
    return Decimals.parse(text.strip()).orElse(Double.NaN);
  }

  private void set(int node, int axis, double value) {
    if (!(Math.abs(value) < Float.MAX_VALUE)) {
      return;
    }
    int length = axes[axis].length;
    if (node >= length) {
      axes[axis] = Arrays.copyOf(axes[axis], 2 * node + 2);
      Arrays.fill(axes[axis], length, axes[axis].length, Double.NaN);
    }
    axes[axis][node] = value;
  }

  public boolean isEmpty() {
    return axes[0].length == 0 || axes[1].length == 0;
  }

  /**
   * Where to draw the given nodes, by their place in the list; nothing unless nearly all have a
   * place and the places span an area. Three dimensions are seen along z. An export is not
   * refitted.
   */
  public Map<Integer, Layout.Point> of(int[] nodes, boolean exported) {
    int[] spread =
        IntStream.range(0, 3)
            .filter(axis -> length(span(axis, nodes)) > 0 || (exported && axis < 2))
            .toArray();
    if (spread.length < 2) {
      return Map.of();
    }
    DoubleSummaryStatistics across = span(spread[0], nodes);
    DoubleSummaryStatistics up = span(spread[1], nodes);
    double reach =
        DoubleStream.of(across.getMin(), across.getMax(), up.getMin(), up.getMax())
                .map(Math::abs)
                .max()
                .orElse(0)
            / NetworkState.SCALE;
    // Another program may have laid an export out anew, on a scale of its own.
    boolean kept = exported && reach > 0.2 && reach < 3;
    double unit =
        kept ? NetworkState.SCALE : Math.max(length(across), length(up) / Layout.HALF_HEIGHT) / 2;
    double middleX = kept ? 0 : across.getMin() + length(across) / 2;
    double middleY = kept ? 0 : up.getMin() + length(up) / 2;
    Map<Integer, Layout.Point> places = new HashMap<>();
    for (int index = 0; index < nodes.length; index++) {
      double x = (value(spread[0], nodes[index]) - middleX) / unit;
      double y = (value(spread[1], nodes[index]) - middleY) / unit;
      if (!Double.isNaN(x + y)) {
        places.put(index, new Layout.Point(x, y));
      }
    }
    return places.size() >= 0.9 * nodes.length ? places : Map.of();
  }

  private DoubleSummaryStatistics span(int axis, int[] nodes) {
    return IntStream.of(nodes)
        .mapToDouble(node -> value(axis, node))
        .filter(Double::isFinite)
        .summaryStatistics();
  }

  private static double length(DoubleSummaryStatistics span) {
    return span.getMax() - span.getMin();
  }

  private double value(int axis, int node) {
    return node < axes[axis].length ? axes[axis][node] : Double.NaN;
  }
}
