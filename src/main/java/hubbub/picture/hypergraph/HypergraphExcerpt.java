package hubbub.picture.hypergraph;

import hubbub.network.Network;
import hubbub.network.Partitions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * As much of a hypergraph as a picture can hold. No partition is shown without all its influencers.
 *
 * @param ring the ranks of the influencers, in an order that keeps those with shared partitions
 *     close
 * @param partitions from the largest down
 */
record HypergraphExcerpt(List<Integer> ring, List<Integer> partitions) {
  private static final int MOST_INFLUENCERS = 15;
  private static final int MOST_PARTITIONS = 28;

  /**
   * Each influencer of a shared partition sends a branch across the middle, and more would tangle.
   */
  private static final int MOST_BRANCHES = 18;

  static HypergraphExcerpt of(Network network) {
    int count = Math.min(MOST_INFLUENCERS, network.influencers().size());
    Partitions all = network.partitions();
    List<Integer> partitions = new ArrayList<>();
    int branches = 0;
    for (int partition = 0;
        partition < all.count() && partitions.size() < MOST_PARTITIONS;
        partition++) {
      List<Integer> ranks = all.influencers(partition);
      if (ranks.stream().allMatch(rank -> rank < count)) {
        branches += ranks.size() > 1 ? ranks.size() : 0;
        if (ranks.size() < 2 || branches <= MOST_BRANCHES) {
          partitions.add(partition);
        }
      }
    }
    double[][] shared = new double[count][count];
    for (int partition : partitions) {
      List<Integer> ranks = all.influencers(partition);
      ranks.forEach(one -> ranks.forEach(other -> shared[one][other] += 1.0 / ranks.size()));
    }
    return new HypergraphExcerpt(ring(shared), partitions);
  }

  /** Moves one influencer at a time to another place, for as long as that shortens the ties. */
  private static List<Integer> ring(double[][] shared) {
    List<Integer> ring = IntStream.range(0, shared.length).boxed().toList();
    double length = length(ring, shared);
    double before;
    do {
      before = length;
      for (int from = 0; from < shared.length; from++) {
        for (int to = from + 1; to < shared.length; to++) {
          for (int direction : new int[] {1, -1}) {
            List<Integer> trial = new ArrayList<>(ring);
            Collections.rotate(trial.subList(from, to + 1), direction);
            double trialLength = length(trial, shared);
            if (trialLength < length - 1e-9) {
              ring = trial;
              length = trialLength;
            }
          }
        }
      }
    } while (length < before);
    return List.copyOf(ring);
  }

  private static double length(List<Integer> ring, double[][] shared) {
    double length = 0;
    for (int one = 0; one < ring.size(); one++) {
      for (int other = one + 1; other < ring.size(); other++) {
        int apart = Math.min(other - one, ring.size() - other + one);
        length += shared[ring.get(one)][ring.get(other)] * apart;
      }
    }
    return length;
  }
}
