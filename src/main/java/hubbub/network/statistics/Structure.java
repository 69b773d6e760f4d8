package hubbub.network.statistics;

import hubbub.network.Graph;
import hubbub.network.GraphOperations;
import hubbub.network.traversal.Cancellation;
import hubbub.network.traversal.Components;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graphstream.algorithm.ConnectedComponents;
import org.graphstream.algorithm.Toolkit;
import org.graphstream.graph.BreadthFirstIterator;
import org.graphstream.graph.Node;
import org.graphstream.graph.implementations.SingleGraph;

/**
 * How a graph hangs together, whatever the direction and weight of its links.
 *
 * @param largest the nodes in the largest component
 * @param clustering the mean over nodes of the share of their neighbours' pairs that are linked
 * @param pathLength the mean number of links between two nodes of one component
 */
public record Structure(
    int components, int largest, Optional<Figure> clustering, Optional<Figure> pathLength) {
  /** Nodes and links together. GraphStream needs some hundred bytes for each. */
  private static final int MOST_ELEMENTS = 400_000;

  private static final double MOST_STEPS = 2e7;
  private static final int LEAST_SOURCES = 50;
  private static final int SAMPLED_PAIRS = 100_000;

  public record Figure(double value, boolean sampled) {}

  /** An interrupt ends the work with a {@code CancellationException}. */
  public static Structure of(Graph graph) {
    return of(graph, MOST_ELEMENTS, MOST_STEPS);
  }

  static Structure of(Graph graph, int mostElements, double mostSteps) {
    if ((long) graph.nodeCount() + graph.linkCount() > mostElements) {
      int[] labels = Components.of(graph);
      int largest = Components.largest(labels);
      return new Structure(
          (int) IntStream.range(0, labels.length).filter(node -> labels[node] == node).count(),
          (int) IntStream.of(labels).filter(label -> label == largest).count(),
          Optional.empty(),
          Optional.empty());
    }
    SingleGraph copy = copy(GraphOperations.undirected(graph));
    ConnectedComponents parts = new ConnectedComponents(copy);
    int largest = (int) parts.getGiantComponent().nodes().count();
    int components = parts.getConnectedComponentsCount();
    parts.terminate();
    return new Structure(
        components, largest, Optional.of(clustering(copy, mostSteps)), pathLength(copy, mostSteps));
  }

  private static SingleGraph copy(Graph graph) {
    SingleGraph copy = new SingleGraph("", false, false, graph.nodeCount(), graph.linkCount());
    IntStream.range(0, graph.nodeCount()).forEach(node -> copy.addNode(Integer.toString(node)));
    for (int link = 0; link < graph.linkCount(); link++) {
      Cancellation.check();
      copy.addEdge(Integer.toString(link), graph.source(link), graph.target(link));
    }
    return copy;
  }

  private static Figure clustering(SingleGraph graph, double mostSteps) {
    if (graph.nodes().mapToDouble(node -> Math.pow(node.getDegree(), 2) / 2).sum() <= mostSteps) {
      return new Figure(Toolkit.averageClusteringCoefficient(graph), false);
    }
    // One random pair of a random node's neighbours is linked as often as the mean says.
    Random random = new Random(1);
    int linked = 0;
    for (int trial = 0; trial < SAMPLED_PAIRS; trial++) {
      Node node = Toolkit.randomNode(graph, random);
      int degree = node.getDegree();
      if (degree > 1) {
        int one = random.nextInt(degree);
        int other = (one + 1 + random.nextInt(degree - 1)) % degree;
        linked +=
            node.getEdge(one)
                    .getOpposite(node)
                    .hasEdgeBetween(node.getEdge(other).getOpposite(node))
                ? 1
                : 0;
      }
    }
    return new Figure((double) linked / SAMPLED_PAIRS, true);
  }

  private static Optional<Figure> pathLength(SingleGraph graph, double mostSteps) {
    List<Node> sources =
        graph
            .nodes()
            .filter(node -> node.getDegree() > 0)
            .collect(Collectors.toCollection(ArrayList::new));
    int sample =
        (int)
            Math.min(
                sources.size(),
                Math.max(
                    LEAST_SOURCES,
                    mostSteps / (graph.getNodeCount() + 2.0 * graph.getEdgeCount())));
    Collections.shuffle(sources, new Random(1));
    long pairs = 0;
    long steps = 0;
    for (Node source : sources.subList(0, sample)) {
      Cancellation.check();
      BreadthFirstIterator search = new BreadthFirstIterator(source, false);
      for (search.next(); search.hasNext(); pairs++) {
        steps += search.getDepthOf(search.next());
      }
    }
    return pairs == 0
        ? Optional.empty()
        : Optional.of(new Figure((double) steps / pairs, sample < sources.size()));
  }
}
