package hubbub.benchmark;

import hubbub.experiment.Scenario;
import hubbub.network.Graph;
import hubbub.network.Network;
import hubbub.network.Weighting;
import java.util.Random;
import java.util.stream.IntStream;

/** A network of any size with hubs, five links a node and five influencers. */
final class LargeNetwork {
  private static final int LINKS_PER_NODE = 5;

  private LargeNetwork() {}

  /** One end of each link is uniform, and the other favours low numbers, which become hubs. */
  static Scenario scenario(int nodes) {
    Random random = new Random(1);
    Graph.Builder links = new Graph.Builder();
    for (int link = 0; link < LINKS_PER_NODE * nodes; link++) {
      links.link(random.nextInt(nodes), (int) (nodes * Math.pow(random.nextDouble(), 3)), 1);
    }
    Graph graph =
        links.build(IntStream.range(0, nodes).mapToObj(Integer::toString).toList(), false);
    return Scenario.of("hubs", new Network(graph, Network.topSenders(graph, 5), Weighting.PAPER));
  }
}
