package hubbub.dynamics;

import org.apache.commons.numbers.complex.Complex;

/**
 * Where each influencer has lately been, seen from its followers: its lead is its phase less that
 * of the input which it takes from them. Influencers are numbered by rank. Immutable.
 */
public final class Leads {
  /** Bin b is centred on a lead of 2πb/BINS. */
  public static final int BINS = 24;

  public static final Leads NONE =
      new Leads(
          new Phasors(new float[0], new float[0]),
          new Phasors(new float[0], new float[0]),
          new float[0],
          new float[0],
          0);

  private final Phasors inputs;
  private final Phasors means;
  private final float[] strengths;
  private final float[] densities;
  private final double samples;

  /** Takes over the arrays, which must not change afterwards. */
  public Leads(
      Phasors inputs, Phasors means, float[] strengths, float[] densities, double samples) {
    this.inputs = inputs;
    this.means = means;
    this.strengths = strengths;
    this.densities = densities;
    this.samples = samples;
  }

  /**
   * The present input from the followers: their arrow as this influencer hears it, without quick
   * wobbles.
   */
  public Complex input(int rank) {
    return inputs.get(rank);
  }

  /** The mean length of that input. */
  public double strength(int rank) {
    return strengths[rank];
  }

  /** The mean of exp(i·lead). */
  public Complex mean(int rank) {
    return means.get(rank);
  }

  /** The measured density of the lead, per radian; 0 without samples. */
  public double density(int rank, int bin) {
    return samples == 0 ? 0 : densities[rank * BINS + bin];
  }

  /** How many samples the densities are worth; none at the averaged level. */
  public double samples() {
    return samples;
  }
}
