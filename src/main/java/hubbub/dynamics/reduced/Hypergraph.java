package hubbub.dynamics.reduced;

import hubbub.dynamics.numeric.PackedMatrix;
import hubbub.dynamics.numeric.SparseMatrix;
import hubbub.dynamics.state.NodeRoles;
import hubbub.network.Network;
import java.util.stream.IntStream;

/** The links between partitions and influencers, which are all that the reduced levels keep. */
final class Hypergraph {
  /** From the influencers' phasors to each partition's mean of them. */
  final PackedMatrix drive;

  /** From the partitions' mean-fields to the input of each influencer. */
  final PackedMatrix feedback;

  Hypergraph(Network network, NodeRoles roles) {
    int partitions = roles.partitionCount();
    int influencers = roles.influencers().length;
    SparseMatrix received = SparseMatrix.shares(network.inputs(), roles.followers(), network::rank);
    SparseMatrix sent =
        SparseMatrix.shares(network.inputs(), roles.influencers(), network.partitions()::of);
    drive = pooled(received, roles.starts(), influencers);
    int[] oneRowEach = IntStream.rangeClosed(0, influencers).toArray();
    feedback = pooled(sent, oneRowEach, partitions);
  }

  /** Adds up each run of rows into one, with one entry a column and a sum of 1. */
  private static PackedMatrix pooled(SparseMatrix matrix, int[] runs, int columns) {
    SparseMatrix.Builder rows = new SparseMatrix.Builder(runs.length - 1);
    double[] sums = new double[columns];
    for (int run = 0; run < runs.length - 1; run++) {
      int from = matrix.start(runs[run]);
      int to = matrix.start(runs[run + 1]);
      double total = 0;
      for (int entry = from; entry < to; entry++) {
        sums[matrix.column(entry)] += matrix.weight(entry);
        total += matrix.weight(entry);
      }
      for (int entry = from; entry < to; entry++) {
        int column = matrix.column(entry);
        if (sums[column] > 0) {
          rows.add(column, sums[column] / total);
          sums[column] = 0;
        }
      }
      rows.endRow();
    }
    return PackedMatrix.of(rows.build());
  }
}
