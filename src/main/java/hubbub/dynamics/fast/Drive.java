package hubbub.dynamics.fast;

import hubbub.dynamics.numeric.ComplexArray;
import hubbub.dynamics.numeric.PackedMatrix;
import hubbub.dynamics.numeric.SparseMatrix;
import java.util.Arrays;

/**
 * The followers' input from the influencers. It is summed once for each group of adjacent followers
 * with the same weights on the influencers. Immutable.
 */
final class Drive {
  /** From this mean length on, filling group by group beats looking up each follower's. */
  private static final int LONG_GROUP = 24;

  /** For each follower, the share of its input that comes from influencers. */
  final float[] reach;

  private final int[] starts;
  private final int[] groupOf;
  private final PackedMatrix groups;

  /**
   * @param mixtures each follower's weights on the influencers, which add up to 1 if it has any
   */
  Drive(SparseMatrix mixtures, float[] reach) {
    this.reach = reach;
    starts = mixtures.runsOfEqualRows();
    groupOf = new int[mixtures.rows()];
    for (int group = 0; group < groupCount(); group++) {
      Arrays.fill(groupOf, starts[group], starts[group + 1], group);
    }
    groups = PackedMatrix.of(mixtures.select(Arrays.copyOf(starts, groupCount())));
  }

  int groupCount() {
    return starts.length - 1;
  }

  void mix(ComplexArray influencers, ComplexArray byGroup) {
    groups.multiply(influencers, byGroup);
  }

  /** Gives each follower of a batch the value of its group. */
  void spread(ComplexArray byGroup, int first, int end, ComplexArray batch) {
    if ((groupOf[end - 1] - groupOf[first] + 1) * LONG_GROUP > end - first) {
      lookUp(byGroup.re, first, end, batch.re);
      lookUp(byGroup.im, first, end, batch.im);
      return;
    }
    for (int group = groupOf[first]; group <= groupOf[end - 1]; group++) {
      int from = Math.max(first, starts[group]) - first;
      int to = Math.min(end, starts[group + 1]) - first;
      Arrays.fill(batch.re, from, to, byGroup.re[group]);
      Arrays.fill(batch.im, from, to, byGroup.im[group]);
    }
  }

  private void lookUp(float[] byGroup, int first, int end, float[] batch) {
    for (int follower = first; follower < end; follower++) {
      batch[follower - first] = byGroup[groupOf[follower]];
    }
  }
}
