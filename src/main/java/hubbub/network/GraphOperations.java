package hubbub.network;

import hubbub.network.traversal.Components;
import hubbub.network.traversal.Neighbours;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** New graphs from old, in linear time. Nodes and links that stay keep their order. */
public final class GraphOperations {
  private GraphOperations() {}

  /** Every link turned round. */
  public static Graph reversed(Graph graph) {
    return relinked(graph, graph::target, graph::source, true);
  }

  /** Every link both ways. Of two opposite links, the first gives the weight. */
  public static Graph undirected(Graph graph) {
    return relinked(graph, graph::source, graph::target, false);
  }

  private static Graph relinked(
      Graph graph, IntUnaryOperator source, IntUnaryOperator target, boolean directed) {
    if (!graph.directed()) {
      return graph;
    }
    Graph.Builder links = new Graph.Builder();
    for (int link = 0; link < graph.linkCount(); link++) {
      links.link(source.applyAsInt(link), target.applyAsInt(link), graph.weight(link));
    }
    return links.build(graph.names(), directed);
  }

  /** The largest connected part, ignoring direction; of equals, the one with the earliest node. */
  public static Graph largestComponent(Graph graph) {
    int[] components = Components.of(graph);
    int largest = Components.largest(components);
    return keeping(graph, node -> components[node] == largest);
  }

  /**
   * All nodes, and the given percentage of the links with the largest weights. Links as strong as
   * the weakest of those stay too, so their order does not matter. This takes time for a sort.
   */
  public static Graph strongest(Graph graph, double percent) {
    if (!(percent > 0 && percent <= 100)) {
      throw Texts.refusal("networks.bad-strongest", Numbers.significant(percent, 6));
    }
    double[] weights =
        IntStream.range(0, graph.linkCount())
            .mapToDouble(graph::weight)
            .filter(weight -> !Double.isNaN(weight))
            .sorted()
            .toArray();
    if (percent == 100 || weights.length == 0) {
      return graph;
    }
    int wanted = (int) Math.max(1, Math.round(graph.linkCount() * percent / 100));
    double least = weights[Math.max(0, weights.length - wanted)];
    Graph.Builder links = new Graph.Builder();
    IntStream.range(0, graph.linkCount())
        .filter(link -> graph.weight(link) >= least)
        .forEach(link -> links.link(graph.source(link), graph.target(link), graph.weight(link)));
    return links.build(graph.names(), graph.directed());
  }

  /** Removes nodes that receive nothing, again and again. No node at all may be left. */
  public static Graph withoutUnfed(Graph graph) {
    Neighbours receivers = Neighbours.receivers(graph);
    int[] received = new int[graph.nodeCount()];
    for (int entry = 0; entry < receivers.start(received.length); entry++) {
      received[receivers.at(entry)]++;
    }
    int[] removed = new int[received.length];
    int count = 0;
    for (int node = 0; node < received.length; node++) {
      if (received[node] == 0) {
        removed[count++] = node;
      }
    }
    for (int next = 0; next < count; next++) {
      int node = removed[next];
      for (int entry = receivers.start(node); entry < receivers.end(node); entry++) {
        if (--received[receivers.at(entry)] == 0) {
          removed[count++] = receivers.at(entry);
        }
      }
    }
    return keeping(graph, node -> received[node] > 0);
  }

  private static Graph keeping(Graph graph, IntPredicate kept) {
    int[] renumbered = new int[graph.nodeCount()];
    List<String> names = new ArrayList<>();
    for (int node = 0; node < renumbered.length; node++) {
      renumbered[node] = kept.test(node) ? names.size() : -1;
      if (renumbered[node] >= 0) {
        names.add(graph.name(node));
      }
    }
    if (names.size() == graph.nodeCount()) {
      return graph;
    }
    Graph.Builder links = new Graph.Builder();
    for (int link = 0; link < graph.linkCount(); link++) {
      int source = renumbered[graph.source(link)];
      int target = renumbered[graph.target(link)];
      if (source >= 0 && target >= 0) {
        links.link(source, target, graph.weight(link));
      }
    }
    return links.build(names, graph.directed());
  }
}
