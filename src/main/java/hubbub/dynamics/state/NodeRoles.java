package hubbub.dynamics.state;

import hubbub.network.Network;
import hubbub.network.Partitions;
import java.util.stream.IntStream;

/**
 * The nodes by role.
 *
 * @param influencers their nodes, by rank
 * @param followers their nodes, partition after partition
 * @param starts where each partition begins among the followers, and where the last ends
 */
@SuppressWarnings("ArrayRecordComponent")
public // Shared, and never compared or changed.
record NodeRoles(int[] influencers, int[] followers, int[] starts) {
  public static NodeRoles of(Network network) {
    Partitions partitions = network.partitions();
    int[] starts = new int[partitions.count() + 1];
    for (int partition = 0; partition < partitions.count(); partition++) {
      starts[partition + 1] = starts[partition] + partitions.size(partition);
    }
    int[] next = starts.clone();
    int[] influencers = new int[network.influencers().size()];
    int[] followers = new int[network.followerCount()];
    for (int node = 0; node < network.nodeCount(); node++) {
      if (network.isInfluencer(node)) {
        influencers[network.rank(node)] = node;
      } else {
        followers[next[partitions.of(node)]++] = node;
      }
    }
    return new NodeRoles(influencers, followers, starts);
  }

  int nodeCount() {
    return influencers.length + followers.length;
  }

  public int[] allNodes() {
    return IntStream.range(0, nodeCount()).toArray();
  }

  public int partitionCount() {
    return starts.length - 1;
  }

  int size(int partition) {
    return starts[partition + 1] - starts[partition];
  }
}
