package hubbub.files.graphs;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.network.Graph;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** A random network comes back from each of the layouts in which people publish tables. */
class TableLayoutsTest {
  private static final int NODES = 14;

  /** A ring with chords, so that no node is alone and no row sums up the others. */
  private static int[][] weights(long seed) {
    Random random = new Random(seed);
    int[][] weights = new int[NODES][NODES];
    for (int one = 0; one < NODES; one++) {
      for (int other = 0; other < one; other++) {
        weights[one][other] =
            other == one - 1 || one - other == NODES - 1 || random.nextInt(5) == 0
                ? 1 + random.nextInt(9)
                : 0;
        weights[other][one] = weights[one][other];
      }
    }
    return weights;
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n"));
  }

  private static String cells(int[] row, int from, int to) {
    return Arrays.stream(row, from, to)
        .mapToObj(Integer::toString)
        .collect(Collectors.joining(","));
  }

  /** The pattern's arguments are the link's number, its ends and its weight. */
  private static String list(int[][] weights, String pattern) {
    StringBuilder text = new StringBuilder();
    for (int one = 0; one < NODES; one++) {
      for (int other = one + 1; other < NODES; other++) {
        if (weights[one][other] > 0) {
          text.append(
              String.format(
                  Locale.ROOT,
                  pattern + "\n",
                  text.length(),
                  one + 1,
                  other + 1,
                  weights[one][other]));
        }
      }
    }
    return text.toString();
  }

  @Property(tries = 40, seed = "15")
  void givesTheSameWeights(@ForAll long seed) {
    int[][] weights = weights(seed);
    int[] sums = Arrays.stream(weights).mapToInt(row -> IntStream.of(row).sum()).toArray();
    String header = "," + lines(NODES, node -> "n" + (node + 1)).replace('\n', ',');
    IntFunction<String> row = node -> "n" + (node + 1) + "," + cells(weights[node], 0, NODES);
    List<String> tables =
        List.of(
            list(weights, "%2$d %3$d %4$d"),
            list(weights, "line %d,n%d,n%d,%d"),
            list(weights, "9000%d %d %d %d"),
            list(weights, "(%2$d, %3$d, %4$d),"),
            header
                + ",out\n"
                + lines(NODES, node -> row.apply(node) + "," + sums[node])
                + "\nin,"
                + cells(sums, 0, NODES)
                + ",",
            header
                + ",side\n"
                + lines(NODES, node -> row.apply(node) + (node % 2 == 0 ? ",left" : ",right")),
            lines(NODES, node -> cells(weights[node], 0, node + 1)),
            lines(NODES, node -> cells(weights[node], node, NODES)));
    for (String table : tables) {
      GraphFile file = Scratch.read(table);
      Graph graph = file.graph(file.direction());
      int[][] found = new int[NODES][NODES];
      for (int link = 0; link < graph.linkCount(); link++) {
        int one = Integer.parseInt(graph.name(graph.source(link)).replace("n", "")) - 1;
        int other = Integer.parseInt(graph.name(graph.target(link)).replace("n", "")) - 1;
        found[one][other] = (int) graph.weight(link);
        found[other][one] = graph.directed() ? 0 : found[one][other];
      }
      assertThat(found).as(table).isDeepEqualTo(weights);
    }
  }
}
