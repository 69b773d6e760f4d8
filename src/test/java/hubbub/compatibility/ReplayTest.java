package hubbub.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.dynamics.Solver;
import hubbub.experiment.Change;
import hubbub.experiment.Experiment;
import hubbub.experiment.Scenario;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What any released solver saved gives the same numbers for ever, to the last bit. */
class ReplayTest {
  static List<Named<Path>> fixtures() throws Exception {
    List<Named<Path>> fixtures = new ArrayList<>();
    for (Path solver : Fixtures.in(Fixtures.root(), "solver-")) {
      for (Path fixture : Fixtures.in(solver, "")) {
        fixtures.add(Named.of(solver.getFileName() + "/" + fixture.getFileName(), fixture));
      }
    }
    return fixtures;
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void aSavedFileGivesTheNumbersOfItsSolver(Path fixture) throws Exception {
    assertThat(Replays.numbers(fixture))
        .as("%s", fixture)
        .containsExactlyElementsOf(Files.readAllLines(fixture.resolve(Replays.NUMBERS)));
  }

  @Test
  void everySolverUpToThePresentOneHasFixtures() throws Exception {
    for (int version = 1; version <= Solver.VERSION; version++) {
      Path folder = Fixtures.root().resolve("solver-" + version);
      assertThat(folder).as("Replays says how to write this folder").isDirectory();
      assertThat(Fixtures.in(folder, "scenario-")).isNotEmpty();
      assertThat(Fixtures.in(folder, "sweep-")).isNotEmpty();
    }
  }

  // In solver 1 even a caption counts: a change's place in the list seeds the noise after it.
  @Test
  void losingAnyOneChangeIsNoticed() throws Exception {
    Experiment saved =
        Replays.experiment(Fixtures.root().resolve("solver-1/scenario-inline-network"));
    Scenario scenario = saved.scenario();
    List<String> numbers = Replays.played(saved);
    assertThat(scenario.changes()).isNotEmpty();
    for (Change.Timed lost : scenario.changes()) {
      List<Change.Timed> rest = new ArrayList<>(scenario.changes());
      rest.remove(lost);
      assertThat(Replays.played(saved.with(scenario.withChanges(rest))))
          .as("without %s", lost)
          .isNotEqualTo(numbers);
    }
  }
}
