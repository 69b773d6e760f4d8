package hubbub.files.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hubbub.dynamics.Parameter;
import hubbub.experiment.sweep.Axis;
import hubbub.experiment.sweep.Prediction;
import hubbub.experiment.sweep.Sweep;
import hubbub.experiment.sweep.SweepPath;
import hubbub.experiment.sweep.SweepResult;
import hubbub.experiment.sweep.Sweeper;
import hubbub.experiment.sweep.Sweeps;
import hubbub.text.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepFolderTest {
  @TempDir Path path;

  private SweepFolder holdingVersion1(String text, String replacement) throws IOException {
    try (InputStream in = getClass().getResourceAsStream("/sweeps/version-1.json")) {
      String json = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      assertThat(json).contains(text);
      Files.writeString(path.resolve("sweep.json"), json.replace(text, replacement));
    }
    return new SweepFolder(path);
  }

  @Test
  void aSweepResumedFromDiskEndsAsAnUnbrokenOne() {
    SweepFolder folder = new SweepFolder(path);
    for (Sweep sweep : Sweeps.ofEachKind()) {
      folder.clear();
      folder.save(Sweeps.interrupted(sweep, 2), Prediction.of(sweep));
      SweepResult earlier = folder.earlier(sweep).orElseThrow();
      assertThat(earlier.points()).hasSize(2);
      assertThat(Sweeps.finish(earlier, Sweeper.Order.IN_TURN, 2)).isEqualTo(Sweeps.run(sweep));
    }
  }

  @Test
  void readsVersion1() throws IOException {
    SweepResult result = holdingVersion1("", "").read();
    assertThat(result.sweep().course())
        .isEqualTo(new SweepPath.Loop(new Axis(Parameter.LAMBDA, 0.5, 1.5, 2)));
    assertThat(result.sweep().scenario().network().nodeCount()).isEqualTo(3);
    assertThat(result.points().get(0).mean()).isEqualTo(0.015);
    assertThat(result.points().get(0).density()).startsWith(20, 60, 20, 0);
    assertThat(result.carried()).containsExactly(0.5f, -1f, 3f);
  }

  @Test
  void showsButDoesNotResumeTheSweepOfAnotherSolver() throws IOException {
    SweepFolder folder = holdingVersion1("\"solverVersion\": 1", "\"solverVersion\": 0");
    Sweep sweep = folder.read().sweep();
    assertThatThrownBy(() -> folder.earlier(sweep)).hasMessageContaining("another version");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "hubbub-sweep", "version": 1 | "hubbub-sweep", "version": 2 | version
          "transient"    | "transit"       | transit
          "number": 0    | "number": 1     | out of turn
          1, 3, 1,       | 1, 4, 1,        | add up to 5
          [0.5, -1, 3]   | [0.5]           | 3 phases
          "to": 1.5      | "to": 7         | between 0 and 2
          """)
  void namesTheDamage(String text, String replacement, String cause) throws IOException {
    assertThatThrownBy(holdingVersion1(text, replacement)::read)
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("sweep.json", "line", cause);
  }
}
