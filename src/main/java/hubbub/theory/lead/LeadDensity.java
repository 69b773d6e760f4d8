package hubbub.theory.lead;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;

/**
 * The stationary density of an influencer's lead φ, which obeys dφ/dt = 1 − x·sin(φ + α) plus noise
 * q. It is summed as a Fourier series, whose terms follow from a continued fraction. Immutable.
 */
public final class LeadDensity {
  /** A locked influencer without noise has no density, only a point, so it gets this much. */
  private static final double LEAST_NOISE_WHEN_LOCKED = 1e-3;

  private static final int MOST_TERMS = 1500;
  private static final double NEGLIGIBLE = 1e-13;
  private final double alpha;
  private final List<Complex> moments = new ArrayList<>();

  /**
   * @param drive x, which is Λ times the length of the input
   */
  public LeadDensity(double drive, double q, double alpha) {
    this.alpha = alpha;
    double noise = drive > 0.999 ? Math.max(q, LEAST_NOISE_WHEN_LOCKED) : q;
    int depth =
        (int) Math.min(MOST_TERMS, 40 + 20 / Math.sqrt(Math.max(noise / (1 + drive), 1 - drive)));
    Complex[] ratios = new Complex[depth];
    Complex ratio = Complex.ZERO;
    for (int k = depth; k >= 1; k--) {
      ratio =
          Complex.ofCartesian(drive / 2, 0)
              .divide(ratio.multiply(drive / 2).add(Complex.ofCartesian(noise * k, -1)));
      ratios[k - 1] = ratio;
    }
    Complex moment = ratios[0];
    for (int k = 1; k < depth && moment.abs() > NEGLIGIBLE; k++) {
      moments.add(moment);
      moment = moment.multiply(ratios[k]);
    }
  }

  /** Per radian. */
  public double at(double lead) {
    double cos = Math.cos(lead + alpha);
    double sin = Math.sin(lead + alpha);
    double re = 1;
    double im = 0;
    double sum = 1;
    for (Complex moment : moments) {
      double next = re * cos - im * sin;
      im = re * sin + im * cos;
      re = next;
      sum += 2 * (moment.real() * re + moment.imag() * im);
    }
    return Math.max(0, sum / (2 * Math.PI));
  }

  /**
   * The mean pull on the followers, exp(−iα)·G. Its real part gathers them, and its imaginary part
   * only turns them.
   */
  public Complex pull() {
    return moments.isEmpty() ? Complex.ZERO : moments.get(0).multiply(Complex.ofCis(-2 * alpha));
  }
}
