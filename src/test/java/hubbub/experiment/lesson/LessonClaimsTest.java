package hubbub.experiment.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hubbub.files.lesson.BundledLesson;
import hubbub.files.lesson.SampleLesson;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LessonClaimsTest {
  @ParameterizedTest
  @EnumSource(BundledLesson.class)
  void whatEachStepSaysReallyHappens(BundledLesson lesson) {
    for (Step step : lesson.read().steps()) {
      assertThat(step.question()).isPresent();
      assertThat(step.target()).isPresent();
      assertThat(step.claims()).anyMatch(Claim::afterTrial);
      assertThat(Rehearsal.of(step))
          .as(step.text())
          .hasSameSizeAs(step.claims())
          .allMatch(Claim.Finding::holds);
    }
  }

  @Test
  void aFalseClaimIsCaught() {
    String wrong = SampleLesson.text().replace("\"to\": 1}", "\"to\": 0}");
    assertThat(Rehearsal.of(SampleLesson.read(wrong).steps().get(0)))
        .extracting(Claim.Finding::holds)
        .containsExactly(true, false);
  }

  @Test
  void measuresTheDecayOfFreeOscillators() {
    List<Claim.Finding> findings = Rehearsal.of(BundledLesson.PHASES.read().steps().get(3));
    // exp(−D0·t) at t = 50; 900 oscillators scatter R by about 0.02.
    assertThat(findings.get(0).mean()).isCloseTo(Math.exp(-1), within(0.08));
  }
}
