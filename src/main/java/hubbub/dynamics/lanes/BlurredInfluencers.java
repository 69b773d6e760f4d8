package hubbub.dynamics.lanes;

import hubbub.dynamics.Parameter;
import hubbub.dynamics.Parameters;
import hubbub.dynamics.numeric.ComplexArray;
import hubbub.dynamics.numeric.Noise;
import hubbub.dynamics.numeric.PhaseTable;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/**
 * Influencers so noisy that they forget their phase long before the followers can respond. Their
 * average over a step is then the stationary mean G, plus white noise of the strength that their
 * correlation time gives. Each hears the others' averages of the step before.
 */
public final class BlurredInfluencers implements LaneInfluencers {
  /** From this q on, two terms of G's series in Λ|Z| are good to 0.1%. */
  private static final double LEAST_NOISE = 4;

  /** The least rate gap·q at which the phase is forgotten; the followers' rates are below 1. */
  private static final double LEAST_RATE = 80;

  private final LaneMatrix peers;
  private final ComplexArray linear;
  private final ComplexArray cubic;
  private final float[] scatter;
  private final ComplexArray heard;
  private final ComplexArray gain;
  private final float[] normal;
  private final float[] sign;

  public BlurredInfluencers(
      List<Parameters> lanes, int[] nodes, LaneMatrix peers, double duration) {
    this.peers = peers;
    int size = nodes.length * lanes.size();
    linear = new ComplexArray(size);
    cubic = new ComplexArray(size);
    scatter = new float[size];
    heard = new ComplexArray(size);
    gain = new ComplexArray(size);
    normal = new float[size];
    sign = new float[size];
    for (int i = 0; i < size; i++) {
      Parameters at = lanes.get(i % lanes.size());
      int node = nodes[i / lanes.size()];
      double q = at.get(Parameter.Q, node);
      double half = at.get(Parameter.LAMBDA, node) / 2;
      Complex first = over(PhaseTable.lag(at).multiplyImaginary(half), q);
      Complex second = over(over(first.multiply(half * half), q), 2 * q);
      linear.set(i, first.real(), first.imag());
      cubic.set(i, second.real(), second.imag());
      scatter[i] = (float) Math.sqrt(q / (at.get(Parameter.GAP, node) * (1 + q * q) * duration));
    }
  }

  /** Divides by 1 + ix. */
  private static Complex over(Complex z, double x) {
    return z.multiply(Complex.ofCartesian(1, -x)).divide(1 + x * x);
  }

  /** Whether it stands for every one of these influencers. */
  public static boolean suits(Parameters at, int[] nodes) {
    return IntStream.of(nodes)
        .allMatch(
            node -> {
              double q = at.get(Parameter.Q, node);
              return q >= LEAST_NOISE && q * at.get(Parameter.GAP, node) >= LEAST_RATE;
            });
  }

  /** The average must still hold that of the step before. */
  @Override
  public void step(ComplexArray input, ComplexArray average, Noise noise) {
    heard.clear();
    if (!peers.isEmpty()) {
      peers.multiply(average, heard);
    }
    heard.add(input);
    respond(gain.re, linear.re, cubic.re, input);
    respond(gain.im, linear.im, cubic.im, input);
    average.setTo(heard);
    average.multiply(gain);
    shake(average.re, noise);
    shake(average.im, noise);
  }

  /** G in the last step. */
  public Complex mean(int index) {
    return Complex.ofCartesian(heard.re[index], heard.im[index])
        .multiply(Complex.ofCartesian(gain.re[index], gain.im[index]));
  }

  private static void respond(float[] to, float[] first, float[] second, ComplexArray input) {
    float[] re = input.re;
    float[] im = input.im;
    for (int i = 0; i < to.length; i++) {
      to[i] = first[i] + second[i] * (re[i] * re[i] + im[i] * im[i]);
    }
  }

  private void shake(float[] part, Noise noise) {
    noise.fill(normal, sign, part.length);
    float[] size = scatter;
    float[] normals = normal;
    float[] signs = sign;
    for (int i = 0; i < part.length; i++) {
      part[i] += size[i] * normals[i] * signs[i];
    }
  }
}
