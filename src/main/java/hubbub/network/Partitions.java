package hubbub.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The followers, grouped by the set of influencers they receive from. Partitions are numbered from
 * the largest down; among equals, those with fewer and higher-ranked influencers come first.
 */
public final class Partitions {
  private final int[] ofNode;
  private final List<Group> groups;

  private static final class Group {
    final List<Integer> influencers;
    final int[] key;
    int size;
    int index;

    Group(List<Integer> influencers) {
      this.influencers = List.copyOf(influencers);
      this.key = influencers.stream().mapToInt(Integer::intValue).toArray();
    }
  }

  Partitions(Inputs inputs, int[] ranks) {
    Map<List<Integer>, Group> bySenders = new HashMap<>();
    Group[] groupOfNode = new Group[ranks.length];
    for (int node = 0; node < ranks.length; node++) {
      if (ranks[node] < 0) {
        groupOfNode[node] = bySenders.computeIfAbsent(senders(inputs, ranks, node), Group::new);
        groupOfNode[node].size++;
      }
    }
    groups =
        bySenders.values().stream()
            .sorted(
                Comparator.<Group>comparingInt(group -> -group.size)
                    .thenComparingInt(group -> group.key.length)
                    .thenComparing(group -> group.key, Arrays::compare))
            .toList();
    for (int index = 0; index < groups.size(); index++) {
      groups.get(index).index = index;
    }
    ofNode = new int[ranks.length];
    Arrays.setAll(ofNode, node -> ranks[node] < 0 ? groupOfNode[node].index : -1);
  }

  private static List<Integer> senders(Inputs inputs, int[] ranks, int node) {
    List<Integer> senders = new ArrayList<>();
    for (int entry = inputs.start(node); entry < inputs.start(node + 1); entry++) {
      int rank = ranks[inputs.source(entry)];
      if (rank >= 0) {
        senders.add(rank);
      }
    }
    senders.sort(null);
    return senders;
  }

  public int count() {
    return groups.size();
  }

  /** The node's partition, or −1 for an influencer. */
  public int of(int node) {
    return ofNode[node];
  }

  public int size(int partition) {
    return groups.get(partition).size;
  }

  /** The ranks of the partition's influencers, ascending; empty where none reaches it. */
  public List<Integer> influencers(int partition) {
    return groups.get(partition).influencers;
  }
}
