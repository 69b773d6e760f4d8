package hubbub.theory;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;

class CouplingTest {
  private static final double[] DRIVES = {0.3, 0.99, 0.999999, 1, 1.000001, 1.01, 1.5, 2};

  @Test
  void matchesTheHypergeometricRatio() {
    assertThat(Expected.rows("coupling-function.csv"))
        .hasSize(160)
        .allSatisfy(
            row -> {
              Complex z = Complex.ofCartesian(row.number(0), row.number(1));
              Complex g = Coupling.of(z, row.number(2), row.number(3), row.number(4));
              Complex expected = Complex.ofCartesian(row.number(5), row.number(6));
              assertThat(g.subtract(expected).abs()).isLessThan(1e-9);
            });
  }

  @Test
  void withoutNoiseFollowsTheClosedForm() {
    for (double x : DRIVES) {
      Complex expected =
          x <= 1
              ? Complex.ofCartesian(0, (1 - Math.sqrt(1 - x * x)) / x)
              : Complex.ofCis(Math.asin(1 / x));
      Complex g = Coupling.of(Complex.ofCartesian(0, 1), x, 0, 0.3);
      Complex turned = expected.multiply(Complex.ofCis(Math.PI / 2 - 0.3));
      assertThat(g.subtract(turned).abs()).as("x = %s", x).isLessThan(1e-12);
    }
  }

  @Test
  void atTinyNoiseMatchesAVeryDeepPlainFraction() {
    for (double q : new double[] {1e-2, 1e-3, 1e-4, 1e-6, 1e-9}) {
      for (double x : DRIVES) {
        Complex u = Complex.ZERO;
        for (int k = (int) (10 / Math.sqrt(q)); k >= 1; k--) {
          Complex w = Complex.ofCartesian(1, q * k).subtract(u.multiply(x * x / 4));
          u = w.conj().divide(w.norm());
        }
        Complex g = Coupling.of(Complex.ONE, x, q, 0);
        assertThat(g.subtract(u.multiplyImaginary(x / 2)).abs())
            .as("q = %s, x = %s", q, x)
            .isLessThan(1e-11);
      }
    }
  }

  @Test
  void isContinuousAsNoiseVanishes() {
    for (double q : new double[] {1e-18, 1e-100, Double.MIN_VALUE}) {
      for (double x : DRIVES) {
        Complex quiet = Coupling.of(Complex.ONE, x, 0, -0.1);
        assertThat(Coupling.of(Complex.ONE, x, q, -0.1).subtract(quiet).abs()).isLessThan(1e-5);
      }
    }
  }

  @Test
  void fadesAsOneOverHugeNoise() {
    for (double q : new double[] {1e7, 1e9, 1e12, 1e300}) {
      Complex scaled = Coupling.of(Complex.ONE, 2, q, 0).multiply(q);
      assertThat(scaled.subtract(1).abs()).isLessThan(1e-6);
    }
  }

  @Test
  void vanishesWithoutInput() {
    for (double q : new double[] {0, 1e-9, 1, 1e300}) {
      assertThat(Coupling.of(Complex.ZERO, 2, q, -0.1).abs()).isZero();
      assertThat(Coupling.of(Complex.ONE, 0, q, -0.1).abs()).isZero();
    }
  }

  @Property(seed = "1", tries = 300)
  void staysInTheUnitDiscAndTurnsWithItsInput(
      @ForAll @DoubleRange(max = 1) double order,
      @ForAll @DoubleRange(max = 6.28) double phase,
      @ForAll @DoubleRange(max = 2) double lambda,
      @ForAll @DoubleRange(min = -8, max = 4) double logQ) {
    double q = Math.pow(10, logQ);
    Complex g = Coupling.of(Complex.ofPolar(order, phase), lambda, q, -0.1);
    Complex unturned = Coupling.of(Complex.ofCartesian(order, 0), lambda, q, -0.1);
    assertThat(g.abs()).isLessThanOrEqualTo(1);
    assertThat(g.subtract(unturned.multiply(Complex.ofCis(phase))).abs()).isLessThan(1e-11);
  }
}
