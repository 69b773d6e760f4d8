package hubbub.files.graphs.builder;

import hubbub.network.Graph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongBinaryOperator;
import java.util.stream.IntStream;

/** The links as a file lists them, repeats included, before a direction is chosen. */
public final class Links {
  private int[] ends = new int[64];
  private double[] weights = new double[32];
  private final BitSet oneWay = new BitSet();
  private final BitSet bothWays = new BitSet();
  private int count;

  void add(int source, int target, double weight, Directedness directedness) {
    if (count == weights.length) {
      weights = Arrays.copyOf(weights, count + count / 2);
      ends = Arrays.copyOf(ends, 2 * weights.length);
    }
    if (directedness != Directedness.UNSTATED) {
      (directedness == Directedness.ONE ? oneWay : bothWays).set(count);
    }
    ends[2 * count] = source;
    ends[2 * count + 1] = target;
    weights[count++] = weight;
  }

  /** Gives a direction to the links that have none of their own. */
  public void settle(Directedness directedness) {
    if (directedness != Directedness.UNSTATED) {
      BitSet chosen = directedness == Directedness.ONE ? oneWay : bothWays;
      chosen.set(0, count);
      chosen.andNot(directedness == Directedness.ONE ? bothWays : oneWay);
    }
  }

  public int count() {
    return count;
  }

  public int twoWayCount() {
    return bothWays.cardinality();
  }

  public boolean statesDirection() {
    return !oneWay.isEmpty() || !bothWays.isEmpty();
  }

  /** In a directed graph, a link that runs both ways becomes two. */
  public Graph graph(List<String> names, boolean directed) {
    Graph.Builder builder = new Graph.Builder();
    for (int link = 0; link < count; link++) {
      builder.link(ends[2 * link], ends[2 * link + 1], weights[link]);
      if (directed && bothWays.get(link)) {
        builder.link(ends[2 * link + 1], ends[2 * link], weights[link]);
      }
    }
    return builder.build(names, directed);
  }

  /** The graph with each link's weight replaced by the sum over all that it stands for. */
  public Graph summed(Graph graph) {
    LongBinaryOperator key =
        (one, other) ->
            graph.directed() || one < other
                ? pair((int) one, (int) other)
                : pair((int) other, (int) one);
    long[] pairs = new long[graph.linkCount()];
    Arrays.setAll(pairs, link -> key.applyAsLong(graph.source(link), graph.target(link)));
    long[] sorted = pairs.clone();
    Arrays.sort(sorted);
    double[] sums = new double[pairs.length];
    for (int link = 0; link < count; link++) {
      sums[Arrays.binarySearch(sorted, key.applyAsLong(ends[2 * link], ends[2 * link + 1]))] +=
          weights[link];
      if (graph.directed() && bothWays.get(link)) {
        sums[Arrays.binarySearch(sorted, pair(ends[2 * link + 1], ends[2 * link]))] +=
            weights[link];
      }
    }
    Graph.Builder builder = new Graph.Builder();
    for (int link = 0; link < pairs.length; link++) {
      builder.link(
          graph.source(link), graph.target(link), sums[Arrays.binarySearch(sorted, pairs[link])]);
    }
    return builder.build(graph.names(), graph.directed());
  }

  /** Whether, as a matrix, the links all lie on one side of the diagonal. */
  public boolean isTriangular() {
    return IntStream.range(0, count)
        .allMatch(link -> ends[2 * link] < ends[2 * link + 1] == ends[0] < ends[1]);
  }

  /** Whether each link has one of the same weight that runs back. */
  public boolean isSymmetric() {
    long[] pairs = new long[count];
    Arrays.setAll(pairs, link -> pair(ends[2 * link], ends[2 * link + 1]));
    Arrays.sort(pairs);
    double[] sorted = new double[count];
    for (int link = count - 1; link >= 0; link--) {
      sorted[Arrays.binarySearch(pairs, pair(ends[2 * link], ends[2 * link + 1]))] = weights[link];
    }
    for (int link = 0; link < count; link++) {
      int forth = Arrays.binarySearch(pairs, pair(ends[2 * link], ends[2 * link + 1]));
      int back = Arrays.binarySearch(pairs, pair(ends[2 * link + 1], ends[2 * link]));
      if (back < 0 || !sameButForRounding(sorted[forth], sorted[back])) {
        return false;
      }
    }
    return true;
  }

  private static boolean sameButForRounding(double a, double b) {
    return Double.compare(a, b) == 0 || Math.abs(a / b - 1) < 1e-12;
  }

  private static long pair(int source, int target) {
    return ((long) source << 32) | target;
  }

  /** How many nodes stand first in some link, how many second, and how many do both. */
  public record Ends(int sources, int targets, int both) {}

  public Ends ends() {
    BitSet sources = new BitSet();
    BitSet targets = new BitSet();
    for (int link = 0; link < count; link++) {
      sources.set(ends[2 * link]);
      targets.set(ends[2 * link + 1]);
    }
    int sourceCount = sources.cardinality();
    sources.and(targets);
    return new Ends(sourceCount, targets.cardinality(), sources.cardinality());
  }
}
