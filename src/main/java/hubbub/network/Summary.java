package hubbub.network;

import hubbub.text.Numbers;
import hubbub.text.Texts;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What a network is like, and whether its influencers reach enough of it to show the effect.
 *
 * @param unreached followers that receive from no influencer directly
 * @param cutOff followers to which no chain of coupled links leads from an influencer
 * @param degrees how many nodes send each number of links that occurs, ascending
 */
public record Summary(
    int influencers, int followers, int unreached, int cutOff, List<Degree> degrees) {

  /**
   * C. elegans with its 15 influencers (38% unreached) and the scale-free preset show the effect in
   * full; with 5 influencers (69%) the worm is in step even at weak noise.
   */
  private static final int TOO_MANY_UNREACHED_PERCENT = 60;

  private static final int TOO_MANY_CUT_OFF_PERCENT = 25;

  /** The busiest node of a random graph or a lattice has less than this times the mean degree. */
  private static final int HUB_FACTOR = 4;

  private static final int FEWEST_TO_JUDGE = 20;

  public record Degree(int links, int nodes) {}

  public static Summary of(Network network) {
    Partitions partitions = network.partitions();
    int unreached =
        IntStream.range(0, partitions.count())
            .filter(partition -> partitions.influencers(partition).isEmpty())
            .map(partitions::size)
            .sum();
    return new Summary(
        network.influencers().size(),
        network.followerCount(),
        unreached,
        unreached == 0 ? 0 : countCutOff(network),
        degreesOf(network.graph()));
  }

  /** A plain warning, where a lack of hubs or the choice of influencers will hide the effect. */
  public Optional<String> hint() {
    if (influencers == 0) {
      return Optional.of(Texts.get("networks.hint.no-influencers"));
    }
    int most = degrees.isEmpty() ? 0 : degrees.get(degrees.size() - 1).links();
    double mean =
        degrees.stream().mapToDouble(degree -> (double) degree.links() * degree.nodes()).sum()
            / (influencers + followers);
    if (followers >= FEWEST_TO_JUDGE
        && most < HUB_FACTOR * mean
        && percent(unreached) >= TOO_MANY_UNREACHED_PERCENT) {
      return Optional.of(
          Texts.get(
              "networks.hint.no-hubs", most, Numbers.significant(mean, 2), percent(unreached)));
    }
    if (percent(cutOff) >= TOO_MANY_CUT_OFF_PERCENT) {
      return Optional.of(Texts.get("networks.hint.cut-off", percent(cutOff)));
    }
    if (percent(unreached) >= TOO_MANY_UNREACHED_PERCENT) {
      return Optional.of(Texts.get("networks.hint.unreached", percent(unreached)));
    }
    return Optional.empty();
  }

  /** A count as a share of the followers. */
  public int percent(int count) {
    // All but a few is not "100%".
    return (int) Math.min(count < followers ? 99 : 100, Math.round(100.0 * count / followers));
  }

  private static List<Degree> degreesOf(Graph graph) {
    int[] nodes = new int[graph.nodeCount()];
    for (int links : graph.sentCounts()) {
      nodes[links]++;
    }
    return IntStream.range(0, nodes.length)
        .filter(links -> nodes[links] > 0)
        .mapToObj(links -> new Degree(links, nodes[links]))
        .toList();
  }

  // Follows the coupling and not the graph, because a link of weight 0 carries nothing.
  private static int countCutOff(Network network) {
    Inputs inputs = network.inputs();
    int[] firstSent = new int[network.nodeCount()];
    Arrays.fill(firstSent, -1);
    int[] nextSent = new int[inputs.count()];
    int[] receivers = new int[inputs.count()];
    for (int node = 0; node < firstSent.length; node++) {
      for (int entry = inputs.start(node); entry < inputs.start(node + 1); entry++) {
        receivers[entry] = node;
        nextSent[entry] = firstSent[inputs.source(entry)];
        firstSent[inputs.source(entry)] = entry;
      }
    }
    boolean[] seen = new boolean[firstSent.length];
    int[] queue = new int[firstSent.length];
    int reached = 0;
    for (int influencer : network.influencers()) {
      seen[influencer] = true;
      queue[reached++] = influencer;
    }
    for (int place = 0; place < reached; place++) {
      for (int entry = firstSent[queue[place]]; entry >= 0; entry = nextSent[entry]) {
        if (!seen[receivers[entry]]) {
          seen[receivers[entry]] = true;
          queue[reached++] = receivers[entry];
        }
      }
    }
    return seen.length - reached;
  }
}
