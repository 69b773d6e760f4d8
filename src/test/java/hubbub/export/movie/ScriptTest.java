package hubbub.export.movie;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.dynamics.Parameter;
import hubbub.dynamics.Ticks;
import hubbub.experiment.Change;
import hubbub.experiment.Experiment;
import hubbub.experiment.Moment;
import hubbub.experiment.Preset;
import hubbub.experiment.Scenario;
import hubbub.experiment.Simulation;
import hubbub.experiment.View;
import hubbub.export.movie.Script.Cue;
import hubbub.files.scenario.ScenarioFile;
import hubbub.files.scenario.ScenarioText;
import hubbub.text.Texts;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ScriptTest {
  private static final Scenario START = Preset.SINGLE_INFLUENCER.scenario();

  @Test
  void secondsBecomeTicksAtTheScriptsSpeed() {
    List<Cue> cues =
        List.of(
            Cue.glide(5, Parameter.Q, 1, 2, "up"),
            Cue.set(0, Parameter.Q, 0.1, ""),
            Cue.caption(9, ""));
    Experiment made = new Script(Experiment.of(START), cues, 10).experiment();
    assertThat(made.length()).isEqualTo(10_000);
    assertThat(made.scenario().changes())
        .containsExactly(
            new Change.Timed(0, new Change.SetParameter(Parameter.Q, 0.1)),
            new Change.Timed(5000, new Change.Ramp(Parameter.Q, 1, 2000)),
            new Change.Timed(5000, new Change.Caption("up")),
            new Change.Timed(9000, new Change.Caption("")));
    assertThat(Script.of(made, 20).cues()).containsExactlyInAnyOrderElementsOf(cues);
  }

  @Property(tries = 50, seed = "3")
  void openingARunInTheEditorChangesNothing(
      @ForAll @Size(max = 80) List<@LongRange(max = 1_000_000) Long> times,
      @ForAll @DoubleRange(min = 0.1, max = 1000) double speed) {
    Scenario run = START.plus(1, Change.Scramble.ALL);
    for (long time : times) {
      run = run.plus(2 * time, new Change.SetParameter(Parameter.Q, time % 100));
      run = run.plus(2 * time + 3_000_000, new Change.Ramp(Parameter.GAP, 20, time));
    }
    Experiment before = new Experiment(run, View.STANDARD.withSpeed(speed), 777, List.of());
    assertThat(Script.of(before, 20).experiment()).isEqualTo(before);
  }

  @ParameterizedTest
  @EnumSource(ExampleScript.class)
  void exampleFilesAreTheExamplesInTheWindow(ExampleScript example) {
    Experiment file = ScenarioFile.read(Path.of("examples", Texts.id(example) + ".json"));
    assertThat(file.notices()).isEmpty();
    assertThat(ScenarioText.toJson(file))
        .isEqualTo(ScenarioText.toJson(example.script().experiment()));
  }

  @ParameterizedTest
  @EnumSource(ExampleScript.class)
  void everyExampleRisesAndFallsUnmistakably(ExampleScript example) {
    Experiment experiment = example.script().experiment();
    Simulation run = new Simulation(experiment.scenario());
    run.goTo(experiment.length());
    long second = Ticks.of(experiment.view().speed());
    Moment end = run.moment();
    assertThat(end.meanOrder(8 * second, 13 * second))
        .isGreaterThan(end.meanOrder(second, 4 * second) + 0.4)
        .isGreaterThan(end.meanOrder(16 * second, 20 * second) + 0.3);
  }
}
