package hubbub.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hubbub.dynamics.Parameters;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class OutlookTest {
  private static Outlook at(double q, double lambda, double gamma, double alpha, double order) {
    return new Outlook(
        new Parameters(q, lambda, 198, 0, gamma, alpha, Map.of()), order, Optional.empty());
  }

  @Test
  void followsTheResonanceCurve() {
    assertThat(at(0.1, 0.51, 0.02, -0.1, 0.5).sentence()).contains("R ≈ 0:", "too little", "1.2");
    assertThat(at(1.2, 0.51, 0.02, -0.1, 0).sentence()).contains("0.78", "near the best");
    assertThat(at(10, 0.51, 0.02, -0.1, 0.5).sentence()).contains("too much");
  }

  @Test
  void neverJudgesByTheNoiseAlone() {
    assertThat(at(0, 10.0 / 18, 0.02, 0.1, 0.1).sentence()).contains("0.54", "positive α");
    assertThat(at(1, 0.51, 0.1, -0.1, 0.5).sentence()).contains("differ too much", "0.051");
    assertThat(at(1, 0, 0.02, -0.1, 0.5).sentence()).contains("Λ = 0");
    assertThat(at(1, 0.51, 0.02, -1.2, 0.5).sentence()).contains("apart");
    assertThat(at(1, 0.51, 0, -0.1, 0.5).sentence()).contains("1.00", "any pull");
    assertThat(at(1, 0, 0, -0.1, 0.4).expectedOrder()).isEqualTo(0.4);
  }

  @Test
  void theStartDecidesBetweenTwoStableStates() {
    Outlook random = at(0, 1.5, 0.02, -0.1, 0.05);
    Outlook together = at(0, 1.5, 0.02, -0.1, 1);
    assertThat(random.expectedOrder()).isZero();
    assertThat(random.sentence()).contains("would lock", "0.97");
    assertThat(together.expectedOrder()).isCloseTo(0.97, within(0.005));
    assertThat(together.sentence()).contains("locked", "R ≈ 0 is stable too");
  }

  @Property(seed = "4", tries = 60)
  void alwaysHasSomethingShortToSay(
      @ForAll @DoubleRange(max = 3) double q,
      @ForAll @DoubleRange(max = 2) double lambda,
      @ForAll @DoubleRange(max = 0.1) double gamma,
      @ForAll @DoubleRange(min = -1.57, max = 1.57) double alpha,
      @ForAll @DoubleRange(max = 1) double order) {
    Outlook outlook = at(q, lambda, gamma, alpha, order);
    assertThat(outlook.expectedOrder()).isBetween(0.0, 1.0);
    assertThat(outlook.sentence()).startsWith("Theory expects").hasSizeLessThan(125);
  }
}
