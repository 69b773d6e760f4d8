package hubbub.theory;

import org.apache.commons.numbers.complex.Complex;

/** The coupling function G: the stationary mean of exp(iψ) of an influencer that receives Z. */
public final class Coupling {
  private Coupling() {}

  /** G(Z; Λ, q, α), the same to the last bit on every machine. */
  public static Complex of(Complex z, double lambda, double q, double alpha) {
    double x = lambda * z.getReal();
    double y = lambda * z.getImaginary();
    Complex response = Response.at(x * x + y * y, q);
    // G = i exp(−iα) (ΛZ/2) u, and i exp(−iα) = sin α + i cos α.
    double sin = StrictMath.sin(alpha);
    double cos = StrictMath.cos(alpha);
    double re = (sin * x - cos * y) / 2;
    double im = (sin * y + cos * x) / 2;
    return Complex.ofCartesian(
        re * response.getReal() - im * response.getImaginary(),
        re * response.getImaginary() + im * response.getReal());
  }
}
