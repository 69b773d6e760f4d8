package hubbub.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class BatchMeansTest {
  @Test
  void matchesTheFormulasForAStaircase() {
    BatchMeans means = new BatchMeans(100);
    for (int step = 1; step <= 20; step++) {
      for (int repeat = 0; repeat < 5; repeat++) {
        means.add(step);
      }
    }
    // The numbers 1 to 20 have a sample variance of 35, and a population variance of 399/12.
    assertThat(means.estimate().mean()).isEqualTo(10.5);
    assertThat(means.estimate().standardError()).isCloseTo(Math.sqrt(35.0 / 20), within(1e-12));
    assertThat(means.estimate().standardDeviation())
        .isCloseTo(Math.sqrt(399.0 / 12), within(1e-12));
  }
}
