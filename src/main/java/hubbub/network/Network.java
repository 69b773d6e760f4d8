package hubbub.network;

import hubbub.text.Texts;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A graph with its influencers and coupling weights. Nodes keep the graph's indices; influencers
 * are also numbered by rank, their place in {@link #influencers()}. Immutable.
 */
public final class Network {
  private final Graph graph;
  private final List<Integer> influencers;
  private final Weighting weighting;
  private final int[] ranks;
  private final Inputs inputs;
  private final Partitions partitions;
  private final boolean pure;

  public Network(Graph graph, List<Integer> influencers, Weighting weighting) {
    this.graph = graph;
    this.influencers = List.copyOf(influencers);
    this.weighting = weighting;
    this.ranks = ranks(graph, this.influencers);
    this.inputs = new Inputs(graph, ranks, weighting);
    this.partitions = new Partitions(inputs, ranks);
    this.pure =
        !graph.directed()
            && IntStream.range(0, graph.linkCount())
                .allMatch(link -> ranks[graph.source(link)] < 0 != ranks[graph.target(link)] < 0);
  }

  /** The nodes that send the most links; ties go to the earlier node. */
  public static List<Integer> topSenders(Graph graph, int count) {
    if (count < 0 || count >= graph.nodeCount()) {
      throw Texts.refusal("core.influencer-count", graph.nodeCount() - 1, count);
    }
    int[] sent = graph.sentCounts();
    return IntStream.range(0, sent.length)
        .boxed()
        .sorted(Comparator.comparingInt(node -> -sent[node]))
        .limit(count)
        .toList();
  }

  private static int[] ranks(Graph graph, List<Integer> influencers) {
    if (influencers.size() >= graph.nodeCount()) {
      throw Texts.refusal("core.no-follower");
    }
    int[] ranks = new int[graph.nodeCount()];
    Arrays.fill(ranks, -1);
    for (int rank = 0; rank < influencers.size(); rank++) {
      int node = influencers.get(rank);
      if (node < 0 || node >= ranks.length || ranks[node] >= 0) {
        throw Texts.refusal("core.bad-influencer", node);
      }
      ranks[node] = rank;
    }
    return ranks;
  }

  public Network withInfluencers(List<Integer> nodes) {
    return new Network(graph, nodes, weighting);
  }

  public Graph graph() {
    return graph;
  }

  public Weighting weighting() {
    return weighting;
  }

  public int nodeCount() {
    return ranks.length;
  }

  public int followerCount() {
    return ranks.length - influencers.size();
  }

  /** The influencers' nodes, by rank. */
  public List<Integer> influencers() {
    return influencers;
  }

  /** The node's rank among the influencers, or −1 for a follower. */
  public int rank(int node) {
    return ranks[node];
  }

  public boolean isInfluencer(int node) {
    return ranks[node] >= 0;
  }

  public Inputs inputs() {
    return inputs;
  }

  public Partitions partitions() {
    return partitions;
  }

  /** Undirected, with links only between an influencer and a follower: the theory's case. */
  public boolean isPure() {
    return pure;
  }

  /** A partition named by its influencers, such as "a + b". */
  public String partitionName(int partition) {
    List<String> names =
        partitions.influencers(partition).stream()
            .map(rank -> graph.name(influencers.get(rank)))
            .toList();
    if (names.isEmpty()) {
      return Texts.get("core.unreached");
    }
    return names.size() <= 4
        ? String.join(" + ", names)
        : Texts.get("core.and-more", String.join(" + ", names.subList(0, 3)), names.size() - 3);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Network that
        && influencers.equals(that.influencers)
        && weighting.equals(that.weighting)
        && graph.equals(that.graph);
  }

  @Override
  public int hashCode() {
    return 31 * graph.hashCode() + influencers.hashCode();
  }
}
