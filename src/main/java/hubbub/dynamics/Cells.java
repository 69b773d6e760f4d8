package hubbub.dynamics;

import hubbub.network.Network;
import java.util.Arrays;

/**
 * The followers, put in an order in which those with the same links to and from the influencers lie
 * side by side. Such a run is a cell: it has one drive, and the influencers need only its sum. No
 * cell crosses the border of a partition or of a {@link FollowerBatch}. Immutable.
 */
final class Cells {
  /** The followers' nodes, in their order here. */
  final int[] nodes;

  /** Where each cell begins, and where the last ends. */
  final int[] starts;

  /** For each follower, the share of its input that comes from influencers. */
  final float[] reach;

  /** From the influencers' phasors to each cell's weighted mean of them. */
  final Sparse drive;

  /** From the cells' sums to the input of each influencer. */
  final Sparse feedback;

  private final Members members;

  Cells(Network network, Members members) {
    this.members = members;
    int[] influencers = members.influencers();
    int nodeCount = network.nodeCount();
    Sparse received =
        Sparse.shares(network.inputs(), members.allNodes(), network::rank)
            .transposed(influencers.length)
            .transposed(nodeCount);
    Sparse sent = Sparse.shares(network.inputs(), influencers, node -> node).transposed(nodeCount);
    nodes = ordered(members, received, sent);
    starts = borders(network, received, sent);
    reach = new float[nodes.length];
    for (int follower = 0; follower < nodes.length; follower++) {
      reach[follower] = (float) received.rowSum(nodes[follower]);
    }
    drive = rowsOfCells(received, true);
    feedback = rowsOfCells(sent, false).transposed(influencers.length);
  }

  private static int[] ordered(Members members, Sparse received, Sparse sent) {
    long[] keys = new long[members.followers().length];
    for (int i = 0; i < keys.length; i++) {
      int node = members.followers()[i];
      long hash = Noise.at(hash(received, node, true), hash(sent, node, false));
      keys[i] = (hash << Integer.SIZE) | node;
    }
    for (int partition = 0; partition < members.partitionCount(); partition++) {
      Arrays.sort(keys, members.starts()[partition], members.starts()[partition + 1]);
    }
    int[] nodes = new int[keys.length];
    Arrays.setAll(nodes, i -> (int) keys[i]);
    return nodes;
  }

  private int[] borders(Network network, Sparse received, Sparse sent) {
    int[] borders = new int[nodes.length + 1];
    int count = 0;
    for (int i = 0; i < nodes.length; i++) {
      if (i % FollowerBatch.SIZE == 0
          || network.partitions().of(nodes[i]) != network.partitions().of(nodes[i - 1])
          || !sameRows(received, nodes[i], nodes[i - 1], true)
          || !sameRows(sent, nodes[i], nodes[i - 1], false)) {
        borders[count++] = i;
      }
    }
    borders[count] = nodes.length;
    return Arrays.copyOf(borders, count + 1);
  }

  private static double divisor(Sparse matrix, int row, boolean normalized) {
    return normalized ? Math.max(Double.MIN_NORMAL, matrix.rowSum(row)) : 1;
  }

  private static long hash(Sparse matrix, int row, boolean normalized) {
    double divisor = divisor(matrix, row, normalized);
    long hash = 0;
    for (int entry = matrix.start(row); entry < matrix.start(row + 1); entry++) {
      int weight = Float.floatToIntBits((float) (matrix.weight(entry) / divisor));
      hash = Noise.at(hash + matrix.column(entry), weight);
    }
    return hash;
  }

  private static boolean sameRows(Sparse matrix, int one, int other, boolean normalized) {
    int length = matrix.start(one + 1) - matrix.start(one);
    boolean same = length == matrix.start(other + 1) - matrix.start(other);
    double oneDivisor = divisor(matrix, one, normalized);
    double otherDivisor = divisor(matrix, other, normalized);
    for (int i = 0; same && i < length; i++) {
      int a = matrix.start(one) + i;
      int b = matrix.start(other) + i;
      same =
          matrix.column(a) == matrix.column(b)
              && (float) (matrix.weight(a) / oneDivisor)
                  == (float) (matrix.weight(b) / otherDivisor);
    }
    return same;
  }

  private Sparse rowsOfCells(Sparse byNode, boolean normalized) {
    Sparse.Builder rows = new Sparse.Builder(count());
    for (int cell = 0; cell < count(); cell++) {
      int node = nodes[starts[cell]];
      double divisor = divisor(byNode, node, normalized);
      for (int entry = byNode.start(node); entry < byNode.start(node + 1); entry++) {
        rows.add(byNode.column(entry), byNode.weight(entry) / divisor);
      }
      rows.endRow();
    }
    return rows.build();
  }

  int count() {
    return starts.length - 1;
  }

  MeanFields meanFields(Field sums) {
    MeanFields fields = new MeanFields(members);
    int cell = 0;
    for (int partition = 0; partition < fields.count(); partition++) {
      double re = 0;
      double im = 0;
      for (; starts[cell] < members.starts()[partition + 1]; cell++) {
        re += sums.re[cell];
        im += sums.im[cell];
      }
      fields.re[partition] = re / members.size(partition);
      fields.im[partition] = im / members.size(partition);
    }
    return fields;
  }
}
