package hubbub.dynamics.state;

import hubbub.dynamics.Leads;
import hubbub.dynamics.Parameters;
import hubbub.dynamics.Ticks;
import hubbub.dynamics.numeric.ComplexArray;

/**
 * Measures {@link Leads} once a tick, without touching the run. Old samples fade with time, and at
 * once when a parameter jumps.
 */
public final class LeadRecorder {
  private static final int TICKS_BETWEEN_FADING = 50;

  /** In time units. The shallow bulge of the density needs thousands of samples. */
  private static final double MEMORY = 200;

  /** The mean needs fewer, and should follow the run more closely. */
  private static final double MEAN_MEMORY = 30;

  private static final int HALF = 64;
  private static final byte[] BINS = bins();

  private final ComplexArray inputs;
  private final SteadyInputs steadying;
  private final ComplexArray sums;
  private final float[] strengths;
  private final float[] counts;
  private Parameters sampledAt;
  private double samples;
  private double meanSamples;
  private long ticks;

  public LeadRecorder(ComplexArray input, Parameters parameters) {
    inputs = input.copy();
    steadying = new SteadyInputs(input);
    sums = new ComplexArray(input.size());
    strengths = new float[input.size()];
    counts = new float[input.size() * Leads.BINS];
    sampledAt = parameters;
  }

  public LeadRecorder(LeadRecorder other) {
    inputs = other.inputs.copy();
    steadying = new SteadyInputs(other.steadying);
    sums = other.sums.copy();
    strengths = other.strengths.clone();
    counts = other.counts.clone();
    sampledAt = other.sampledAt;
    samples = other.samples;
    meanSamples = other.meanSamples;
    ticks = other.ticks;
  }

  /** The bin of each cell of a grid over the unit circle, which spares an arc tangent. */
  private static byte[] bins() {
    byte[] bins = new byte[4 * HALF * HALF];
    for (int cell = 0; cell < bins.length; cell++) {
      int row = cell / (2 * HALF);
      double lead = StrictMath.atan2(row + 0.5 - HALF, cell % (2 * HALF) + 0.5 - HALF);
      bins[cell] = (byte) Math.floorMod(Math.round(lead / (2 * Math.PI) * Leads.BINS), Leads.BINS);
    }
    return bins;
  }

  /** Takes the phasors at one instant, and their average over the tick. */
  @SuppressWarnings("ReferenceEquality") // Spares the comparison on nearly every tick.
  public void add(
      ComplexArray input, ComplexArray phasors, ComplexArray average, Parameters parameters) {
    if (parameters != sampledAt) {
      double kept = StrictMath.exp(-distance(sampledAt, parameters));
      fade(kept, Math.max(0.2, kept));
      sampledAt = parameters;
    }
    if (++ticks % TICKS_BETWEEN_FADING == 0) {
      fade(
          1 - Ticks.time(TICKS_BETWEEN_FADING) / MEMORY,
          1 - Ticks.time(TICKS_BETWEEN_FADING) / MEAN_MEMORY);
    }
    steadying.add(input, inputs);
    for (int k = 0; k < strengths.length; k++) {
      float length = (float) Math.sqrt(inputs.re[k] * inputs.re[k] + inputs.im[k] * inputs.im[k]);
      float inverse = length > 0 ? 1 / length : 0;
      float cos = length > 0 ? inputs.re[k] * inverse : 1;
      float sin = inputs.im[k] * inverse;
      strengths[k] += (float) Math.sqrt(input.re[k] * input.re[k] + input.im[k] * input.im[k]);
      sums.re[k] += average.re[k] * cos + average.im[k] * sin;
      sums.im[k] += average.im[k] * cos - average.re[k] * sin;
      int column = cell(phasors.re[k] * cos + phasors.im[k] * sin);
      int row = cell(phasors.im[k] * cos - phasors.re[k] * sin);
      counts[k * Leads.BINS + BINS[row * 2 * HALF + column]]++;
    }
    samples++;
    meanSamples++;
  }

  private static int cell(float part) {
    return (int) (part * (HALF - 0.5f) + HALF) & (2 * HALF - 1);
  }

  /** About 1 for a change that visibly moves the density. */
  private static double distance(Parameters from, Parameters to) {
    return 6 * Math.abs(StrictMath.log((to.q() + 0.05) / (from.q() + 0.05)))
        + 20 * (Math.abs(to.lambda() - from.lambda()) + Math.abs(to.alpha() - from.alpha()))
        + (to.own().equals(from.own()) ? 0 : 5);
  }

  private void fade(double counted, double averaged) {
    samples *= counted;
    meanSamples *= averaged;
    scale(counts, counted);
    scale(strengths, averaged);
    scale(sums.re, averaged);
    scale(sums.im, averaged);
  }

  private static float[] scale(float[] values, double factor) {
    for (int i = 0; i < values.length; i++) {
      values[i] *= (float) factor;
    }
    return values;
  }

  public Leads leads() {
    ComplexArray means = sums.copy();
    double each = 1 / Math.max(1e-9, meanSamples);
    scale(means.re, each);
    scale(means.im, each);
    float[] lengths = meanSamples > 0 ? scale(strengths.clone(), each) : lengths(inputs);
    return new Leads(
        inputs.copy().frozen(),
        means.frozen(),
        lengths,
        scale(counts.clone(), Leads.BINS / (2 * Math.PI * Math.max(1e-9, samples))),
        samples);
  }

  /** Those of influencers that stand at their stationary means. */
  public static Leads stationary(ComplexArray inputs, ComplexArray means) {
    ComplexArray seen = means.copy();
    float[] lengths = lengths(inputs);
    for (int k = 0; k < lengths.length; k++) {
      float length = Math.max(Float.MIN_NORMAL, lengths[k]);
      seen.turn(k, inputs.re[k] / length, -inputs.im[k] / length);
    }
    return new Leads(inputs.copy().frozen(), seen.frozen(), lengths, new float[0], 0);
  }

  private static float[] lengths(ComplexArray values) {
    float[] lengths = new float[values.size()];
    for (int k = 0; k < lengths.length; k++) {
      lengths[k] = (float) values.frozen().abs(k);
    }
    return lengths;
  }
}
