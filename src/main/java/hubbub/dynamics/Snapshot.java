package hubbub.dynamics;

import org.apache.commons.numbers.complex.Complex;

/**
 * A model's state at one instant.
 *
 * @param nodes exp(iθ) by node. The reduced levels give followers wrapped Cauchy phases that stand
 *     for their partition's mean-field.
 * @param influencerMeans by rank, exp(iψ) averaged over the last few time units; G at the averaged
 *     level
 * @param meanFields Z of each partition
 * @param meanField Z of all followers
 * @param leads where the influencers linger, seen from their followers
 */
public record Snapshot(
    Phasors nodes, Phasors influencerMeans, Phasors meanFields, Complex meanField, Leads leads) {
  public Snapshot(Phasors nodes, Phasors influencerMeans, Phasors meanFields, Complex meanField) {
    this(nodes, influencerMeans, meanFields, meanField, Leads.NONE);
  }

  /** The order parameter R. */
  public double order() {
    return Math.min(1, meanField.abs());
  }
}
