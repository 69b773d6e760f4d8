package hubbub.theory;

import org.apache.commons.numbers.complex.Complex;

/** How R moves when all partitions agree: dR/dt = Re[exp(−iα) G(R)/2](1 − R²) − γR. */
public final class Flow {
  private final double lambda;
  private final double sin;
  private final double cos;

  public Flow(double lambda, double alpha) {
    this.lambda = lambda;
    // At α = ±π/2 the sine's rounding error would otherwise decide what is stable.
    double rounded = StrictMath.sin(2 * alpha);
    this.sin = Math.abs(rounded) < 1e-15 ? 0 : rounded;
    this.cos = StrictMath.cos(2 * alpha);
  }

  /** dR/dt. */
  public double rate(double q, double gamma, double order) {
    return order * (balancedSpread(q, order) - gamma);
  }

  /** γ(q, R): the spread at which this R is a fixed point. Negative where R falls at any spread. */
  public double balancedSpread(double q, double order) {
    return pull(q, order) * (1 - order * order);
  }

  /** Re[exp(−iα) G(R)/2]/R, which is finite at R = 0. */
  double pull(double q, double order) {
    double drive = lambda * order;
    Complex response = Response.at(drive * drive, q);
    return lambda / 4 * (sin * response.getReal() - cos * response.getImaginary());
  }
}
