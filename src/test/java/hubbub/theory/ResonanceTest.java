package hubbub.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;

class ResonanceTest {
  @Test
  void peaksWhereThePaperSays() {
    Optimum best = new Resonance(0.51, -0.1).best(0.02).orElseThrow();
    assertThat(best.order()).isCloseTo(0.7815, within(5e-5));
    assertThat(best.q()).isCloseTo(1.19, within(0.01));
  }

  @Test
  void theThresholdIsWhereIncoherenceIsStableAtEveryNoise() {
    // At R = 0, γ = Λ(sin 2α + q cos 2α)/(4(1 + q²)), which is largest at q = tan(π/4 − α).
    for (double alpha : new double[] {-0.5, -0.1, 0, 0.3}) {
      Resonance resonance = new Resonance(0.56, alpha);
      double threshold = 0.56 * (1 + Math.sin(2 * alpha)) / 8;
      assertThat(resonance.threshold()).isCloseTo(threshold, within(1e-10));
      assertThat(resonance.best(threshold + 1e-8)).isEmpty();
      assertThat(resonance.best(threshold - 1e-8).orElseThrow().q())
          .isCloseTo(Math.tan(Math.PI / 4 - alpha), within(1e-4));
    }
  }

  @Test
  void someCouplingsNeverResonate() {
    assertThat(new Resonance(0, -0.1).best(0)).isEmpty();
    assertThat(new Resonance(0.5, -1.2).threshold()).isZero();
  }

  @Property(seed = "3", tries = 40)
  void noNoiseBeatsTheBest(
      @ForAll @DoubleRange(max = 2) double lambda,
      @ForAll @DoubleRange(max = 0.1) @Scale(3) double gamma,
      @ForAll @DoubleRange(min = -0.7, max = 1.5) double alpha) {
    Optimum best = new Resonance(lambda, alpha).best(gamma).orElse(new Optimum(1, 0));
    assertThat(FixedPoints.largestStable(lambda, best.q(), gamma, alpha))
        .isCloseTo(best.order(), within(1e-6));
    for (double q = 0.01; q < 100; q *= 1.5) {
      assertThat(FixedPoints.largestStable(lambda, q, gamma, alpha))
          .isLessThan(best.order() + 1e-6);
    }
  }

  @Test
  void contoursAreTheFixedPointsWithTheirStability() {
    SpreadMap map = new SpreadMap(1.5, -0.1, 48);
    List<Branch> branches = map.branches(0.02);
    assertThat(branches).extracting(Branch::stable).containsExactlyInAnyOrder(true, false);
    for (Branch branch : branches) {
      for (Branch.Point point : branch.points().subList(1, branch.points().size() - 1)) {
        assertThat(FixedPoints.of(1.5, point.q(), 0.02, -0.1))
            .anyMatch(
                fixed ->
                    Math.abs(fixed.order() - point.order()) < 1e-4
                        && fixed.stable() == branch.stable());
      }
    }
    assertThat(map.incoherentBranches(0.02))
        .extracting(Branch::stable)
        .containsExactly(true, false, true);
  }
}
