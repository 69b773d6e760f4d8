package hubbub.dynamics.numeric;

import static org.junit.jupiter.api.Assertions.assertEquals;

import hubbub.dynamics.state.NodeDraws;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;

class NoiseTest {
  private static final int DRAWS = 400_000;

  /** Five standard errors of the mean of a product of two independent normal numbers. */
  private static final double ALLOWED = 5 / Math.sqrt(DRAWS);

  private final Noise noise = new NodeDraws(1).noise(0);
  private final float[] normals = new float[Noise.WINDOW];
  private final float[] signs = new float[Noise.WINDOW];

  @Test
  void singleNumbersAreNormalAndIndependent() {
    assertWhiteAndNormal(noise::next);
  }

  @Test
  void eachPlaceOfAWindowIsNormalAndIndependent() {
    assertWhiteAndNormal(
        () -> {
          noise.fill(normals, signs, 8);
          return normals[7] * signs[7];
        });
  }

  @Test
  void placesOfAWindowAreUncorrelated() {
    double[] products = new double[64];
    for (int draw = 0; draw < DRAWS; draw++) {
      noise.fill(normals, signs, products.length);
      for (int lag = 1; lag < products.length; lag++) {
        products[lag] += normals[0] * signs[0] * normals[lag] * signs[lag];
      }
    }
    for (double packed : products) {
      assertEquals(0, packed / DRAWS, ALLOWED);
    }
  }

  /** Noise that the followers shared, however faintly, would synchronize them by itself. */
  @Test
  void aWindowHasNoCommonPart() {
    int windows = 20_000;
    double squares = 0;
    for (int window = 0; window < windows; window++) {
      noise.fill(normals, signs, Noise.WINDOW);
      double sum = 0;
      for (int i = 0; i < Noise.WINDOW; i++) {
        sum += normals[i] * signs[i];
      }
      squares += sum * sum / Noise.WINDOW;
    }
    assertEquals(1, squares / windows, 5 * Math.sqrt(2.0 / windows));
  }

  private static void assertWhiteAndNormal(DoubleSupplier numbers) {
    double[] moments = new double[5];
    double successive = 0;
    double beyondTwo = 0;
    double last = 0;
    for (int draw = 0; draw < DRAWS; draw++) {
      double x = numbers.getAsDouble();
      moments[1] += x;
      moments[2] += x * x;
      moments[4] += x * x * x * x;
      successive += x * last;
      beyondTwo += Math.abs(x) > 2 ? 1 : 0;
      last = x;
    }
    assertEquals(0, moments[1] / DRAWS, ALLOWED);
    assertEquals(1, moments[2] / DRAWS, ALLOWED * Math.sqrt(2));
    assertEquals(3, moments[4] / DRAWS, ALLOWED * Math.sqrt(96));
    assertEquals(0.0455, beyondTwo / DRAWS, ALLOWED * Math.sqrt(0.0455));
    assertEquals(0, successive / DRAWS, ALLOWED);
  }
}
