package hubbub.network;

import hubbub.network.traversal.Cancellation;
import hubbub.network.traversal.Neighbours;
import hubbub.network.traversal.ShortestPaths;
import hubbub.text.Texts;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/** Ways to rank nodes as influencers. Each follows the links outward and ignores weights. */
public enum Centrality {
  DEGREE,
  PAGE_RANK,
  BETWEENNESS,
  CLOSENESS,
  TOTAL_WEIGHT;

  private static final double DAMPING = 0.85;

  public String title() {
    return Texts.get("networks." + Texts.id(this) + ".title");
  }

  public String description() {
    return Texts.get("networks." + Texts.id(this) + ".description");
  }

  /** False where the graph is so large that the scores come from a sample of its paths. */
  public boolean isExactOn(Graph graph) {
    return this == DEGREE
        || this == TOTAL_WEIGHT
        || this == PAGE_RANK
        || ShortestPaths.sampleSize(graph) == graph.nodeCount();
  }

  /**
   * The best nodes, best first; ties go to the earlier node. Progress runs from 0 to 1, and an
   * interrupt ends the work with a {@code CancellationException}.
   */
  public List<Integer> top(Graph graph, int count, DoubleConsumer progress) {
    if (count < 0 || count >= graph.nodeCount()) {
      throw Texts.refusal("core.influencer-count", graph.nodeCount() - 1, count);
    }
    double[] scores = scores(graph, progress);
    // Single precision keeps rounding from deciding between nodes that are alike.
    return IntStream.range(0, scores.length)
        .boxed()
        .sorted(Comparator.comparingDouble(node -> (float) -scores[node]))
        .limit(count)
        .toList();
  }

  double[] scores(Graph graph, DoubleConsumer progress) {
    return switch (this) {
      case DEGREE -> Arrays.stream(graph.sentCounts()).asDoubleStream().toArray();
      case TOTAL_WEIGHT -> totalWeights(graph);
      case PAGE_RANK -> pageRank(Neighbours.senders(graph), progress);
      case BETWEENNESS -> ShortestPaths.betweenness(graph, progress);
      case CLOSENESS -> ShortestPaths.closeness(graph, progress);
    };
  }

  /** Rank flows against the links: each node hands its own to those that it receives from. */
  private static double[] pageRank(Neighbours senders, DoubleConsumer progress) {
    int nodes = senders.nodeCount();
    double[] ranks = new double[nodes];
    Arrays.fill(ranks, 1.0 / nodes);
    int rounds = 100;
    for (int round = 1; round <= rounds; round++) {
      Cancellation.check();
      double[] next = new double[nodes];
      double unspent = 1;
      for (int node = 0; node < nodes; node++) {
        for (int entry = senders.start(node); entry < senders.end(node); entry++) {
          next[senders.at(entry)] += DAMPING * ranks[node] / senders.degree(node);
        }
        unspent -= senders.degree(node) == 0 ? 0 : DAMPING * ranks[node];
      }
      for (int node = 0; node < nodes; node++) {
        ranks[node] = next[node] + unspent / nodes;
      }
      progress.accept((double) round / rounds);
    }
    return ranks;
  }

  private static double[] totalWeights(Graph graph) {
    double[] totals = new double[graph.nodeCount()];
    for (int link = 0; link < graph.linkCount(); link++) {
      double weight = Double.isFinite(graph.weight(link)) ? graph.weight(link) : 0;
      totals[graph.source(link)] += weight;
      totals[graph.target(link)] += graph.directed() ? 0 : weight;
    }
    return totals;
  }
}
