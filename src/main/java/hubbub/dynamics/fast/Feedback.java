package hubbub.dynamics.fast;

import hubbub.dynamics.numeric.ComplexArray;
import hubbub.dynamics.numeric.PackedMatrix;
import hubbub.dynamics.numeric.SparseMatrix;
import java.util.stream.IntStream;

/**
 * The influencers' input from the followers. Many adjacent followers with the same outgoing weights
 * are summed into an extra slot after the followers, and count as one sender. Immutable.
 */
final class Feedback {
  private static final int SHORTEST_POOL = 16;

  private final int followers;
  private final int[] starts;
  private final int[] pooledRuns;
  private final PackedMatrix inputs;

  /**
   * @param sent each follower's share in the input of each influencer
   */
  Feedback(SparseMatrix sent, int influencers) {
    followers = sent.rows();
    starts = sent.runsOfEqualRows();
    pooledRuns = IntStream.range(0, starts.length - 1).filter(run -> isPooled(sent, run)).toArray();
    SparseMatrix.Builder senders = new SparseMatrix.Builder(places());
    for (int run = 0; run < starts.length - 1; run++) {
      for (int follower = starts[run]; follower < starts[run + 1]; follower++) {
        if (!isPooled(sent, run)) {
          senders.addRow(sent, follower, 1);
        }
        senders.endRow();
      }
    }
    for (int run : pooledRuns) {
      senders.addRow(sent, starts[run], 1);
      senders.endRow();
    }
    inputs = PackedMatrix.of(senders.build().transposed(influencers));
  }

  private boolean isPooled(SparseMatrix sent, int run) {
    return starts[run + 1] - starts[run] >= SHORTEST_POOL && sent.length(starts[run]) > 0;
  }

  /** The length that the followers' array needs, including the extra slots. */
  int places() {
    return followers + pooledRuns.length;
  }

  void collect(ComplexArray phasors, ComplexArray byInfluencer) {
    for (int pool = 0; pool < pooledRuns.length; pool++) {
      int from = starts[pooledRuns[pool]];
      int to = starts[pooledRuns[pool] + 1];
      phasors.set(followers + pool, phasors.sumRe(from, to), phasors.sumIm(from, to));
    }
    inputs.multiply(phasors, byInfluencer);
  }
}
