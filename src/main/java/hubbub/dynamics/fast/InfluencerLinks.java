package hubbub.dynamics.fast;

import hubbub.dynamics.numeric.SparseMatrix;
import hubbub.dynamics.state.NodeRoles;
import hubbub.network.Network;
import java.util.Arrays;

/**
 * The links between followers and influencers, for the fast scheme. Within each partition the
 * followers are put in an order in which those with the same links lie side by side, so that they
 * can share the work. Immutable.
 */
final class InfluencerLinks {
  /** The followers' nodes, in their order here. */
  final int[] nodes;

  /** Each follower's weights on the influencers, which add up to 1 if it has any. */
  final SparseMatrix mixtures;

  final Drive drive;
  final Feedback feedback;

  InfluencerLinks(Network network, NodeRoles roles) {
    int[] influencers = roles.influencers();
    // Transposing twice puts each row in order of rank, so that equal rows look equal.
    SparseMatrix received =
        SparseMatrix.shares(network.inputs(), roles.allNodes(), network::rank)
            .transposed(influencers.length)
            .transposed(network.nodeCount());
    SparseMatrix byNode = received.normalized();
    SparseMatrix sent =
        SparseMatrix.shares(network.inputs(), influencers, node -> node)
            .transposed(network.nodeCount());
    nodes = ordered(roles, byNode, sent);
    mixtures = byNode.select(nodes);
    float[] reach = new float[nodes.length];
    for (int follower = 0; follower < nodes.length; follower++) {
      reach[follower] = (float) received.rowSum(nodes[follower]);
    }
    drive = new Drive(mixtures, reach);
    feedback = new Feedback(sent.select(nodes), influencers.length);
  }

  private static int[] ordered(NodeRoles roles, SparseMatrix mixtures, SparseMatrix sent) {
    long[] keys = new long[roles.followers().length];
    for (int i = 0; i < keys.length; i++) {
      int node = roles.followers()[i];
      long kind = (mixtures.rowHash(node) << Short.SIZE) | (sent.rowHash(node) & 0xffff);
      keys[i] = (kind << Integer.SIZE) | node;
    }
    for (int partition = 0; partition < roles.partitionCount(); partition++) {
      Arrays.sort(keys, roles.starts()[partition], roles.starts()[partition + 1]);
    }
    int[] nodes = new int[keys.length];
    Arrays.setAll(nodes, i -> (int) keys[i]);
    return nodes;
  }
}
