package hubbub.network.traversal;

import hubbub.network.Graph;
import java.util.Arrays;

/** The connected components of a graph. */
public final class Components {
  private Components() {}

  /** For each node, the earliest node connected to it, ignoring direction. */
  public static int[] of(Graph graph) {
    int[] parents = new int[graph.nodeCount()];
    Arrays.setAll(parents, node -> node);
    for (int link = 0; link < graph.linkCount(); link++) {
      int one = root(parents, graph.source(link));
      int other = root(parents, graph.target(link));
      parents[Math.max(one, other)] = Math.min(one, other);
    }
    for (int node = 0; node < parents.length; node++) {
      parents[node] = parents[parents[node]];
    }
    return parents;
  }

  private static int root(int[] parents, int start) {
    int node = start;
    while (parents[node] != node) {
      parents[node] = parents[parents[node]];
      node = parents[node];
    }
    return node;
  }

  /** The commonest label among those that {@link #of} gives. */
  public static int largest(int[] components) {
    int[] sizes = new int[components.length];
    for (int component : components) {
      sizes[component]++;
    }
    int best = 0;
    for (int component = 1; component < sizes.length; component++) {
      if (sizes[component] > sizes[best]) {
        best = component;
      }
    }
    return best;
  }
}
