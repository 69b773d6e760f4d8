package hubbub.experiment.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.dynamics.Level;
import hubbub.dynamics.Parameter;
import hubbub.experiment.Change;
import hubbub.experiment.Moment;
import hubbub.experiment.Simulation;
import hubbub.files.lesson.BundledLesson;
import hubbub.files.lesson.SampleLesson;
import java.util.List;
import org.junit.jupiter.api.Test;

class StepProgressTest {
  private final Step step = SampleLesson.read(SampleLesson.text()).steps().get(0);

  private static Moment after(Step step, List<Change> changes) {
    Simulation simulation = new Simulation(step.scene().scenario());
    changes.forEach(simulation::apply);
    simulation.goTo(1);
    return simulation.moment();
  }

  private static Change noise(double q) {
    return new Change.SetParameter(Parameter.Q, q);
  }

  @Test
  void everyBundledTrialIsRecognizedAndOnlyOnceMade() {
    for (BundledLesson lesson : BundledLesson.values()) {
      for (Step each : lesson.read().steps()) {
        Moment start = new Simulation(each.scene().scenario()).moment();
        Moment tried = after(each, each.trial().changes());
        assertThat(StepProgress.isUntouched(each, start)).isTrue();
        assertThat(StepProgress.isTried(each, start)).isFalse();
        assertThat(StepProgress.isUntouched(each, tried)).isFalse();
        assertThat(StepProgress.isTried(each, tried)).as(each.text()).isTrue();
        assertThat(StepProgress.isExplained(each, tried)).isTrue();
      }
    }
  }

  @Test
  void aSliderNeedOnlyComeNear() {
    assertThat(StepProgress.isTried(step, after(step, List.of(noise(1.04))))).isTrue();
    assertThat(StepProgress.isTried(step, after(step, List.of(noise(1.2))))).isFalse();
  }

  @Test
  void anotherSettingSpoilsTheTrial() {
    for (Change other :
        List.of(
            new Change.SetParameter(Parameter.ALPHA, 0.3), new Change.SetLevel(Level.AVERAGED))) {
      Moment moment = after(step, List.of(other, noise(1)));
      assertThat(StepProgress.isTried(step, moment)).isFalse();
      assertThat(StepProgress.isExplained(step, moment)).isFalse();
    }
  }
}
