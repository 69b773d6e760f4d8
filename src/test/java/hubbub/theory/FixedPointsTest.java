package hubbub.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;

class FixedPointsTest {
  @Test
  void matchTheIndependentTable() {
    Map<List<String>, List<Expected.Row>> cases =
        Expected.rows("fixed-points.csv").stream()
            .collect(Collectors.groupingBy(row -> row.cells().subList(0, 4)));
    assertThat(cases).hasSizeGreaterThan(20);
    for (List<Expected.Row> rows : cases.values()) {
      Expected.Row at = rows.get(0);
      assertThat(FixedPoints.of(at.number(0), at.number(1), at.number(2), at.number(3)))
          .as("%s", at)
          .zipSatisfy(
              rows,
              (point, row) -> {
                assertThat(point.order()).isCloseTo(row.number(4), within(1e-5));
                assertThat(point.stable()).isEqualTo(row.cells().get(5).equals("stable"));
              });
    }
  }

  @Test
  void strongQuietInfluencersAreBistable() {
    List<FixedPoint> points = FixedPoints.of(1.5, 0, 0.02, -0.1);
    assertThat(points).extracting(FixedPoint::stable).containsExactly(true, false, true);
    assertThat(points.get(2).order()).isCloseTo(0.97, within(0.005));
  }

  @Test
  void positiveFrustrationNeedsNoNoise() {
    assertThat(FixedPoints.largestStable(10.0 / 18, 0, 0.02, 0.1)).isCloseTo(0.54, within(0.005));
  }

  @Test
  void withoutSpreadFullOrderIsFixed() {
    assertThat(FixedPoints.of(0.5, 1, 0, -0.1))
        .containsExactly(new FixedPoint(0, false), new FixedPoint(1, true));
    assertThat(FixedPoints.of(0.5, 0, 0, -0.1))
        .containsExactly(new FixedPoint(0, true), new FixedPoint(1, false));
  }

  @Test
  void neutralPointsAreNotStable() {
    List<FixedPoint> neutral = List.of(new FixedPoint(0, false), new FixedPoint(1, false));
    assertThat(FixedPoints.of(0, 1, 0, -0.1)).isEqualTo(neutral);
    assertThat(FixedPoints.of(0.5, 0, 0, 0)).isEqualTo(neutral);
    assertThat(FixedPoints.of(0.5, 0, 0, Math.PI / 2)).isEqualTo(neutral);
    assertThat(FixedPoints.of(0, 1, 0.02, -0.1)).containsExactly(new FixedPoint(0, true));
  }

  @Test
  void separatesAClosePairAtAFold() {
    // Without noise or frustration, γ(R) = √(Λ²R² − 1)(1 − R²)/(2ΛR²) once the influencer locks.
    double fold =
        IntStream.range(700_000, 1_000_000)
            .mapToDouble(i -> i / 1e6 * i / 1e6)
            .map(square -> Math.sqrt(2.25 * square - 1) * (1 - square) / (3 * square))
            .max()
            .orElseThrow();
    List<FixedPoint> points = FixedPoints.of(1.5, 0, fold - 1e-9, 0);
    assertThat(points).extracting(FixedPoint::stable).containsExactly(true, false, true);
    assertThat(points.get(2).order() - points.get(1).order()).isBetween(1e-6, 1e-3);
    assertThat(FixedPoints.of(1.5, 0, fold + 1e-9, 0)).hasSize(1);
  }

  @Property(seed = "2", tries = 200)
  void explainTheSignOfTheFlowEverywhere(
      @ForAll @DoubleRange(max = 2) double lambda,
      @ForAll @DoubleRange(min = -4, max = 2) double logQ,
      @ForAll @DoubleRange(min = 0.001, max = 0.1) @Scale(3) double gamma,
      @ForAll @DoubleRange(min = -1.57, max = 1.57) double alpha) {
    double q = Math.pow(10, logQ);
    List<FixedPoint> points = FixedPoints.of(lambda, q, gamma, alpha);
    for (int i = 1; i < 300; i++) {
      double r = i / 300.0;
      Complex g = Coupling.of(Complex.ofCartesian(r, 0), lambda, q, alpha);
      double rate = g.multiply(Complex.ofCis(-alpha)).getReal() / 2 * (1 - r * r) - gamma * r;
      FixedPoint below = points.stream().filter(p -> p.order() < r).reduce((a, b) -> b).get();
      assertThat(below.stable() ? rate : -rate).isLessThan(1e-12);
    }
  }
}
