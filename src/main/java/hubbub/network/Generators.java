package hubbub.network;

import hubbub.text.Texts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Made-up networks. A seed gives the same one on every machine: {@link Random} and {@link
 * StrictMath} are specified bit for bit.
 */
public final class Generators {
  private static final int MOST_LINKS = 2_000_000;

  private Generators() {}

  /** A pure network; the partition at place p follows the influencers whose bits are in p + 1. */
  public static Network partitioned(List<Integer> sizes) {
    int influencers = Integer.bitCount(sizes.size());
    Graph.Builder links = new Graph.Builder();
    int follower = influencers;
    for (int members = 1; members <= sizes.size(); members++) {
      for (int end = follower + sizes.get(members - 1); follower < end; follower++) {
        for (int rank = 0; rank < influencers; rank++) {
          if ((members >> rank & 1) == 1) {
            links.link(rank, follower, 1);
          }
        }
      }
    }
    return ledByFirst(links, follower, influencers);
  }

  /** Each node, influencers too, is linked to a geometric number of them, one at least. */
  public static Network randomInfluencers(int nodes, int influencers, double meanLinks, long seed) {
    Random random = random(seed);
    Graph.Builder links = new Graph.Builder();
    int[] pool = IntStream.range(0, influencers).toArray();
    for (int node = 0; node < nodes; node++) {
      int drawn = 0;
      do {
        swap(pool, drawn, drawn + random.nextInt(influencers - drawn));
        links.link(pool[drawn++], node, 1);
      } while (drawn < influencers && random.nextDouble() * meanLinks > 1);
    }
    return ledByFirst(links, nodes, influencers);
  }

  /** The largest component of a configuration model, without its loops and double links. */
  public static Graph scaleFree(int nodes, double exponent, int leastDegree, long seed) {
    Random random = random(seed);
    double[] cumulative = new double[nodes - leastDegree];
    double total = 0;
    for (int place = 0; place < cumulative.length; place++) {
      total += StrictMath.pow(leastDegree + place, -exponent);
      cumulative[place] = total;
    }
    int[] degrees = new int[nodes];
    for (int node = 0; node < nodes; node++) {
      int found = Arrays.binarySearch(cumulative, total * random.nextDouble());
      degrees[node] = leastDegree + (found < 0 ? -found - 1 : found);
    }
    long ends = Arrays.stream(degrees).asLongStream().sum();
    if (ends / 2 > MOST_LINKS) {
      throw Texts.refusal("networks.too-many-links", ends / 2, MOST_LINKS);
    }
    int[] stubs = new int[(int) ends];
    for (int node = 0, filled = 0; node < nodes; filled += degrees[node++]) {
      Arrays.fill(stubs, filled, filled + degrees[node], node);
    }
    for (int last = stubs.length - 1; last > 0; last--) {
      swap(stubs, last, random.nextInt(last + 1));
    }
    Graph.Builder links = new Graph.Builder();
    for (int stub = 1; stub < stubs.length; stub += 2) {
      links.link(stubs[stub - 1], stubs[stub], 1);
    }
    return GraphOperations.largestComponent(links.build(names(0, nodes), false));
  }

  /** Barabási and Albert's growth from a clique, in linear time; GraphStream's is quadratic. */
  static Graph preferential(int nodes, int newLinks, long seed) {
    Random random = random(seed);
    Graph.Builder links = new Graph.Builder();
    // A node is listed once for each of its links, so a uniform draw goes by degree.
    int[] ends = new int[2 * nodes * newLinks];
    int[] chosenBy = new int[nodes];
    int filled = 0;
    for (int node = 1; node < nodes; node++) {
      int earlier = filled;
      for (int made = 0; made < Math.min(node, newLinks); made++) {
        int other = node <= newLinks ? made : ends[random.nextInt(earlier)];
        while (chosenBy[other] == node) {
          other = ends[random.nextInt(earlier)];
        }
        chosenBy[other] = node;
        links.link(other, node, 1);
        ends[filled++] = other;
        ends[filled++] = node;
      }
    }
    return links.build(names(0, nodes), false);
  }

  /** Random's first draws from neighbouring seeds are nearly equal, so seeds are spread out. */
  static long spread(long seed) {
    return seed * 0x9E3779B97F4A7C15L;
  }

  private static Random random(long seed) {
    return new Random(spread(seed));
  }

  private static void swap(int[] values, int one, int other) {
    int kept = values[one];
    values[one] = values[other];
    values[other] = kept;
  }

  private static Network ledByFirst(Graph.Builder links, int nodes, int influencers) {
    return new Network(
        links.build(names(influencers, nodes - influencers), false),
        IntStream.range(0, influencers).boxed().toList(),
        Weighting.PAPER);
  }

  static List<String> names(int influencers, int followers) {
    List<String> names = new ArrayList<>(influencers + followers);
    for (int rank = 0; rank < influencers; rank++) {
      names.add(influencers <= 26 ? Character.toString('a' + rank) : "h" + (rank + 1));
    }
    for (int follower = 1; follower <= followers; follower++) {
      names.add(Integer.toString(follower));
    }
    return names;
  }
}
