package hubbub.theory;

import org.apache.commons.numbers.complex.Complex;

/**
 * The continued fraction u = 1/w₁ inside G, with wₖ = bₖ − s/wₖ₊₁, bₖ = 1 + iqk and s = (Λ|Z|)²/4.
 *
 * <p>Cut off plainly, it needs ever more terms as q → 0. So the tail is replaced by its expansion
 * in q, and the depth doubles until the tail's error, shrunk by the terms above it, is negligible.
 * Only + − × ÷ and square roots are used, which round alike everywhere.
 */
final class Response {
  private static final double TOLERANCE = 1e-14;
  private static final int FIRST_DEPTH = 6;

  /**
   * Reached only for q below 1e-15 with Λ|Z| within 1e-8 of 1, where the error stays below 1e-5.
   */
  private static final int MAX_DEPTH = 1 << 19;

  private static final double HUGE_NOISE = 1e9;

  private record Estimate(double re, double im, double error) {}

  private Response() {}

  /** u for a drive Λ|Z| with this square. */
  static Complex at(double driveSquared, double q) {
    if (q == 0) {
      double root = Math.sqrt(Math.abs(1 - driveSquared));
      return driveSquared <= 1
          ? Complex.ofCartesian(2 / (1 + root), 0)
          : Complex.ofCartesian(2 / driveSquared, -2 * root / driveSquared);
    }
    if (q > HUGE_NOISE * (1 + driveSquared)) {
      return Complex.ofCartesian(1 / q / q, -1 / q);
    }
    int depth = FIRST_DEPTH;
    Estimate w = fraction(driveSquared / 4, q, depth);
    while (w.error() > TOLERANCE && depth < MAX_DEPTH) {
      depth *= 2;
      w = fraction(driveSquared / 4, q, depth);
    }
    return inverse(Complex.ofCartesian(w.re(), w.im()));
  }

  private static Estimate fraction(double s, double q, int depth) {
    Estimate tail = tail(s, q, depth);
    double re = tail.re();
    double im = tail.im();
    double error = tail.error();
    for (int k = depth - 1; k >= 1; k--) {
      double shrink = s / (re * re + im * im);
      re = 1 - shrink * re;
      im = q * k + shrink * im;
      error *= shrink;
    }
    return new Estimate(re, im, error);
  }

  /** wₖ ≈ (b + D)/2 + iq·s/D² + q²·s(b² + s)/D⁵, where D² = b² − 4s. */
  private static Estimate tail(double s, double q, int k) {
    double height = q * k;
    Complex square = Complex.ofCartesian(1 - 4 * s - height * height, 2 * height);
    double size = Math.sqrt(square.norm());
    Complex root = upperRoot(square, size);
    double re = (1 + root.getReal()) / 2;
    double im = (height + root.getImaginary()) / 2;
    double ratio = q * (1 + height * height + s) / (size * Math.sqrt(size));
    if (!(ratio < 0.5)) {
      return new Estimate(re, im, s);
    }
    Complex overSquare = inverse(square);
    Complex first = overSquare.multiply(q * s);
    Complex second =
        first.multiply(overSquare.multiply(q)).multiply(square.add(5 * s)).multiply(inverse(root));
    return new Estimate(
        re - first.getImaginary() + second.getReal(),
        im + first.getReal() + second.getImaginary(),
        4 * ratio * ratio * q * s / size);
  }

  /** The square root of a number in the upper half-plane, given its modulus. */
  private static Complex upperRoot(Complex z, double modulus) {
    if (modulus == 0) {
      return Complex.ZERO;
    }
    double larger = Math.sqrt((modulus + Math.abs(z.getReal())) / 2);
    double smaller = z.getImaginary() / (2 * larger);
    return z.getReal() >= 0
        ? Complex.ofCartesian(larger, smaller)
        : Complex.ofCartesian(smaller, larger);
  }

  private static Complex inverse(Complex z) {
    return z.conj().divide(z.norm());
  }
}
