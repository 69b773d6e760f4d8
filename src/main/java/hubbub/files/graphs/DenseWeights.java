package hubbub.files.graphs;

import hubbub.network.Graph;
import hubbub.text.Texts;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A graph so dense that its hubs show in the weights and not in the degrees, as in many brains.
 *
 * @param density the percentage of pairs that are linked
 * @param strongest a percentage of the links to keep, which would leave a sparse graph
 */
public record DenseWeights(int density, int strongest) {
  private static final double DENSE = 0.3;
  private static final double SPARSE = 0.1;
  private static final int LEAST_MEAN_DEGREE = 3;

  public static Optional<DenseWeights> in(Graph graph) {
    double pairs = graph.nodeCount() * (graph.nodeCount() - 1.0) / (graph.directed() ? 1 : 2);
    double density = graph.linkCount() / pairs;
    double sparse = Math.max(SPARSE, LEAST_MEAN_DEGREE / (graph.nodeCount() - 1.0));
    boolean found =
        density >= Math.max(DENSE, 2 * sparse)
            && IntStream.range(1, graph.linkCount())
                .anyMatch(link -> graph.weight(link) != graph.weight(0));
    return found
        ? Optional.of(
            new DenseWeights((int) (100 * density), (int) Math.round(100 * sparse / density)))
        : Optional.empty();
  }

  public String text() {
    return Texts.get("reading.note.dense", density);
  }
}
