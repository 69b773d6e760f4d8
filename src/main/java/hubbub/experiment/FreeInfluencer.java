package hubbub.experiment;

import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;

/**
 * Measures D_eff on a simulated influencer that feels no followers. The time integral X of its
 * force exp(iψ) wanders in the plane, and |X|² grows by 4·D_eff in a unit of time.
 */
public final class FreeInfluencer {
  private static final int STEPS = 400_000;
  private static final int FEWEST_STRETCHES = 800;

  /** In correlation times. Stretches that are not neighbours are then as good as independent. */
  private static final double STRETCH = 6;

  /** In the shorter of the times for turning and for diffusing by a radian. Biases by under 1%. */
  private static final double STEP = 0.15;

  private FreeInfluencer() {}

  /** For a q above 0. The cost grows as 1/q below q = 0.1. */
  public static BatchMeans.Estimate diffusion(double q, double gap, long seed) {
    ContinuousSampler noise =
        ZigguratSampler.NormalizedGaussian.of(RandomSource.XO_SHI_RO_256_PP.create(seed));
    double step = STEP / (gap * Math.max(1, q));
    int steps = (int) Math.ceil(STRETCH / (q * gap) / step);
    double kick = Math.sqrt(2 * q * gap * step);
    int stretches = Math.max(FEWEST_STRETCHES, STEPS / steps);
    BatchMeans growth = new BatchMeans(stretches);
    Complex before = Complex.ZERO;
    double phase = 0;
    for (int stretch = 0; stretch <= stretches; stretch++) {
      double re = 0;
      double im = 0;
      for (int i = 0; i < steps; i++) {
        phase += gap * step + kick * noise.sample();
        re += Math.cos(phase) * step;
        im += Math.sin(phase) * step;
      }
      phase %= 2 * Math.PI;
      Complex moved = Complex.ofCartesian(re, im);
      if (stretch > 0) {
        // The growth over a second stretch is free of the offset that the first one carries.
        growth.add((before.add(moved).norm() - before.norm()) / (4 * step * steps));
      }
      before = moved;
    }
    return growth.estimate();
  }
}
