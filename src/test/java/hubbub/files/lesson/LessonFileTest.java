package hubbub.files.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hubbub.dynamics.Level;
import hubbub.dynamics.Parameter;
import hubbub.dynamics.Parameters;
import hubbub.dynamics.Start;
import hubbub.experiment.Change;
import hubbub.experiment.Experiment;
import hubbub.experiment.Scenario;
import hubbub.experiment.lesson.Claim;
import hubbub.experiment.lesson.Lesson;
import hubbub.experiment.lesson.Step;
import hubbub.experiment.lesson.Target;
import hubbub.files.scenario.ScenarioFile;
import hubbub.text.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LessonFileTest {
  private final String sample = SampleLesson.text();

  @Test
  void readsVersionOne() {
    Lesson lesson = SampleLesson.read(sample);
    Step first = lesson.steps().get(0);
    assertThat(lesson.title()).isEqualTo("Two small steps");
    assertThat(first.target()).contains(new Target("order"));
    assertThat(first.question().orElseThrow().answer().text()).isEqualTo("Gather them");
    assertThat(first.trial().changes()).containsExactly(new Change.SetParameter(Parameter.Q, 1));
    assertThat(first.claims())
        .containsExactly(
            new Claim(false, 0, 2500, -1, 0, 0.2), new Claim(true, 5000, 20_000, 0, 0.5, 1));
  }

  @Test
  void laysAStepsSceneOverTheLessonsAndNotOverTheStepBefore() {
    Step second = SampleLesson.read(sample).steps().get(1);
    Scenario scenario = second.scene().scenario();
    assertThat(scenario.parameters())
        .isEqualTo(
            Parameters.STANDARD
                .with(Parameter.Q, 0)
                .with(Parameter.GAP, 20)
                .with(Parameter.ALPHA, -0.2));
    assertThat(scenario.seed()).isEqualTo(7);
    assertThat(scenario.start()).isEqualTo(Start.SYNCHRONIZED);
    assertThat(scenario.solver().level()).isEqualTo(Level.AVERAGED);
    assertThat(second.scene().view().speed()).isEqualTo(50);
    assertThat(second.trial().isPlaying()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "version": 1 | "version": 3 | line 3, version: This file has version 3
          "network": "single-influencer", | '' | line 5, scene: The field "network" is missing
          "gap": 20 | "gap": 0 | line 5, scene.parameters.gap: Frequency gap
          "point-at": "order" | "point-at": "plot" | line 9, steps[0].point-at: "plot" is not one of
          "question": | "qestion": | line 10, steps[0].qestion: There is no such field
          , "right": true | '' | line 11, steps[0].choices: Exactly one choice
          {"text": "Nothing", "feedback": "Look again."}, | '' | needs 2 to 4 choices, not 1
          {"set" | {"time": 5, "set" | line 12, steps[0].try.changes[0].time: The student decides
          {"set": "q", "to": 1} | {"own": "z", "q": 0} | line 12, steps[0].try.changes[0].own
          Noise gathers them. | ' ' | line 13, steps[0].explanation: This text is empty
          , "below": 0.2 | '' | line 15, steps[0].claims[0]: A claim needs a bound
          "to": 400 | "to": 40 | line 16, steps[0].claims[1].to: This must lie between 101
          "below": 1 | "below": 0.4 | line 16, steps[0].claims[1].below
          "partition": 0 | "partition": 1 | line 16, steps[0].claims[1].partition
          """)
  void namesATeachersMistakeAndItsPlace(String right, String wrong, String message) {
    assertThatThrownBy(() -> SampleLesson.read(sample.replace(right, wrong)))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("mine.lesson")
        .hasMessageContaining(message);
  }

  @Test
  void refusesMoreWordsThanTheStripHolds() {
    assertThatThrownBy(() -> SampleLesson.read(sample.replace("It fades.", "x".repeat(501))))
        .hasMessageContaining("501 characters");
  }

  @Property(tries = 150, seed = "6")
  void aDamagedFileIsReadOrClearlyRefused(
      @ForAll @IntRange(max = 950) int from, @ForAll @IntRange(min = 1, max = 40) int length) {
    try {
      Lesson lesson = SampleLesson.read(new StringBuilder(sample).delete(from, from + length) + "");
      assertThat(lesson.steps()).isNotEmpty();
    } catch (BadInputException refusal) {
      assertThat(refusal).hasMessageStartingWith("mine.lesson, line ");
    }
  }

  @Test
  void noBundledLessonIsTakenForAScenario(@TempDir Path folder) throws IOException {
    for (BundledLesson lesson : BundledLesson.values()) {
      Path file = Files.writeString(folder.resolve(lesson.fileName()), lesson.source());
      assertThat(ScenarioFile.isScenario(file)).isFalse();
      assertThat(LessonFile.isLesson(file)).isTrue();
      assertThat(LessonFile.read(file).title()).isEqualTo(lesson.title());
    }
  }

  @Test
  void readsVersionTwoWhichPlaysOnSolverTwo() throws IOException {
    Experiment scene =
        SampleLesson.read(Files.readString(Path.of("src/test/resources/lessons/version-2.lesson")))
            .steps()
            .get(1)
            .scene();
    assertThat(scene.view().rim()).isTrue();
    assertThat(scene.view().turning()).isTrue();
    assertThat(scene.scenario().solver().version()).isEqualTo(2);
    assertThat(SampleLesson.read(sample).steps().get(1).scene().scenario().solver().version())
        .isEqualTo(1);
  }
}
