package hubbub.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hubbub.theory.Diffusion;
import org.junit.jupiter.api.Test;

class FreeInfluencerTest {
  @Test
  void diffusesAsTheTheorySays() {
    for (double q : new double[] {0.1, 1, 10}) {
      BatchMeans.Estimate measured = FreeInfluencer.diffusion(q, 18, 1);
      double predicted = Diffusion.effective(q, 18);
      assertThat(measured.standardError()).isLessThan(0.08 * predicted);
      assertThat(measured.mean()).isCloseTo(predicted, within(3 * measured.standardError()));
    }
  }
}
