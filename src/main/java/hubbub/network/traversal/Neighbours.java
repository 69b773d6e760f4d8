package hubbub.network.traversal;

import hubbub.network.Graph;

/**
 * Each node's neighbours in sparse rows: the entries from {@code start(n)} up to {@code end(n)}.
 */
public final class Neighbours {
  private final int[] starts;
  private final int[] others;

  private Neighbours(Graph graph, boolean along, boolean against) {
    starts = new int[graph.nodeCount() + 1];
    for (int link = 0; link < graph.linkCount(); link++) {
      if (along) {
        starts[graph.source(link) + 1]++;
      }
      if (against) {
        starts[graph.target(link) + 1]++;
      }
    }
    for (int node = 0; node < graph.nodeCount(); node++) {
      starts[node + 1] += starts[node];
    }
    others = new int[starts[graph.nodeCount()]];
    int[] next = starts.clone();
    for (int link = 0; link < graph.linkCount(); link++) {
      if (along) {
        others[next[graph.source(link)]++] = graph.target(link);
      }
      if (against) {
        others[next[graph.target(link)]++] = graph.source(link);
      }
    }
  }

  /** The nodes that receive from each node. */
  public static Neighbours receivers(Graph graph) {
    return new Neighbours(graph, true, !graph.directed());
  }

  /** The nodes that each node receives from. */
  public static Neighbours senders(Graph graph) {
    return new Neighbours(graph, !graph.directed(), true);
  }

  /** The nodes linked to each node in either direction; a mutual pair is listed twice. */
  public static Neighbours all(Graph graph) {
    return new Neighbours(graph, true, true);
  }

  public int nodeCount() {
    return starts.length - 1;
  }

  public int start(int node) {
    return starts[node];
  }

  public int end(int node) {
    return starts[node + 1];
  }

  public int degree(int node) {
    return starts[node + 1] - starts[node];
  }

  public int at(int entry) {
    return others[entry];
  }
}
