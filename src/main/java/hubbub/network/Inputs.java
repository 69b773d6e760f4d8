package hubbub.network;

import hubbub.text.Texts;

/**
 * The matrix W in sparse rows: node n receives the entries from {@code start(n)} up to {@code
 * start(n + 1)}. An undirected link gives two entries, and a link of weight 0 none.
 */
public final class Inputs {
  private final int[] starts;
  private final int[] sources;
  private final double[] weights;

  Inputs(Graph graph, int[] ranks, Weighting weighting) {
    starts = new int[graph.nodeCount() + 1];
    for (int link = 0; link < graph.linkCount(); link++) {
      if (weightOf(graph, ranks, weighting, link) > 0) {
        starts[graph.target(link) + 1]++;
        if (!graph.directed()) {
          starts[graph.source(link) + 1]++;
        }
      }
    }
    for (int node = 0; node < graph.nodeCount(); node++) {
      starts[node + 1] += starts[node];
    }
    sources = new int[starts[graph.nodeCount()]];
    weights = new double[sources.length];
    int[] next = starts.clone();
    for (int link = 0; link < graph.linkCount(); link++) {
      double weight = weightOf(graph, ranks, weighting, link);
      if (weight > 0) {
        put(next[graph.target(link)]++, graph.source(link), weight);
        if (!graph.directed()) {
          put(next[graph.source(link)]++, graph.target(link), weight);
        }
      }
    }
  }

  private void put(int entry, int source, double weight) {
    sources[entry] = source;
    weights[entry] = weight;
  }

  private static double weightOf(Graph graph, int[] ranks, Weighting weighting, int link) {
    int source = graph.source(link);
    int target = graph.target(link);
    if (weighting instanceof Weighting.ByRole rule) {
      return ranks[source] < 0 && ranks[target] < 0 ? rule.followerWeight() : 1;
    }
    double weight = graph.weight(link);
    if (!Double.isFinite(weight) || weight < 0) {
      throw Texts.refusal("core.bad-weight", graph.name(source), graph.name(target), weight);
    }
    return weight;
  }

  public int count() {
    return sources.length;
  }

  public int start(int node) {
    return starts[node];
  }

  public int source(int entry) {
    return sources[entry];
  }

  public double weight(int entry) {
    return weights[entry];
  }
}
