package hubbub.dynamics;

import hubbub.network.Graph;
import hubbub.network.Network;
import hubbub.network.Weighting;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Small networks that take the solver down each of its paths. */
public final class SampleNetworks {
  private SampleNetworks() {}

  /** Two influencers with 40 followers each on a, on both and on b. */
  static Network small() {
    Graph.Builder links = new Graph.Builder();
    for (int follower = 0; follower < 80; follower++) {
      links.link(0, 2 + follower, 1);
      links.link(1, 42 + follower, 1);
    }
    return network(links, 122, false, 2);
  }

  /** No influencers: a directed ring with short cuts, coupled at full weight. */
  public static Network lattice() {
    Graph.Builder links = new Graph.Builder();
    for (int node = 0; node < 101; node++) {
      for (int distance : new int[] {1, 7, 40}) {
        links.link((node + distance) % 101, node, 1);
      }
    }
    return network(links, 101, true, 0);
  }

  /** Uneven weights, three influencers that drive each other, and followers that none reaches. */
  static Network weighted() {
    Graph.Builder links = new Graph.Builder();
    for (int i = 0; i < 60; i++) {
      for (int distance : new int[] {1, 23}) {
        links.link((i + distance) % 60 + 3, i + 3, 1 + (i + distance) % 3);
      }
      if (i < 45) {
        links.link(i % 3, i + 3, 1 + i % 5);
      }
      links.link(i + 3, i / 2 % 3, 1 + i % 2);
    }
    links.link(0, 1, 8);
    links.link(1, 2, 12);
    links.link(2, 0, 4);
    return network(links, 63, true, 3);
  }

  /** Directed and weighted, so sparse that some nodes receive nothing. */
  static Network random(int nodes, int influencers, long seed) {
    Random random = new Random(seed);
    Graph.Builder links = new Graph.Builder();
    for (int link = 0; link < 2 * nodes; link++) {
      links.link(random.nextInt(nodes), random.nextInt(nodes), random.nextInt(4));
    }
    return network(links, nodes, true, influencers);
  }

  /** With its own weights, and the first nodes as influencers. */
  static Network network(Graph.Builder links, int nodes, boolean directed, int influencers) {
    List<String> names = IntStream.range(0, nodes).mapToObj(Integer::toString).toList();
    return new Network(
        links.build(names, directed),
        IntStream.range(0, influencers).boxed().toList(),
        new Weighting.AsGiven());
  }
}
