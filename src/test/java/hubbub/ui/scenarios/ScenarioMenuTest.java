package hubbub.ui.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.dynamics.Parameter;
import hubbub.experiment.Change;
import hubbub.experiment.Experiment;
import hubbub.experiment.Preset;
import hubbub.experiment.Scenario;
import hubbub.experiment.Simulation;
import hubbub.experiment.View;
import hubbub.files.csv.CsvTable;
import hubbub.files.csv.RunExport;
import hubbub.files.csv.RunTable;
import hubbub.files.scenario.ScenarioFile;
import hubbub.ui.WindowTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.scene.control.Button;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;

class ScenarioMenuTest extends WindowTest {
  private boolean says(String words) {
    return robot.lookup(".notification").queryAll().stream()
        .anyMatch(note -> note.getAccessibleText().contains(words));
  }

  @Test
  void anOpenedScenarioCanBeJumpedThroughChangedAndSaved() {
    Scenario worm = Preset.C_ELEGANS.scenario().plus(40, new Change.SetParameter(Parameter.Q, 3));
    Path file = folder.resolve("my_talk.json");
    ScenarioFile.write(file, new Experiment(worm, View.STANDARD.withSpeed(0.001), 500, List.of()));
    act(() -> shell.documents().open(file));
    await(() -> session.moment().scenario().equals(worm) && session.isSettled());
    assertThat(ask(() -> List.copyOf(shell.documents().recent()))).containsExactly(file);

    choose("Save");
    await(() -> says("Saved"));
    assertThat(ScenarioFile.read(file).length()).isEqualTo(500);

    choose("Jump to the saved end");
    await(() -> session.isSettled() && session.moment().tick() == 500);
    Simulation alone = new Simulation(worm);
    alone.goTo(500);
    assertThat(ask(() -> session.moment().snapshot().order())).isEqualTo(alone.order());

    act(() -> session.set(Parameter.GAP, 30));
    await(session::isSettled);
    choose("Save");
    await(() -> ScenarioFile.read(file).scenario().changes().size() == 2);
  }

  @Test
  void aDamagedFileLeavesTheRunAlone() throws IOException {
    Scenario before = ask(() -> session.moment().scenario());
    Path file = Files.writeString(folder.resolve("cut.json"), "{\n\"format\": \"hubbub-");
    act(() -> shell.documents().open(file));
    await(() -> says("cut.json, line 2: The file ends too soon"));
    assertThat(ask(() -> session.moment().scenario())).isSameAs(before);
    assertThat(ask(() -> shell.documents().recent().size())).isZero();
  }

  @Test
  void theDataDialogRefusesBackwardTimesAndGivesWhatWasChosen() {
    List<RunExport> chosen = new CopyOnWriteArrayList<>();
    act(
        () ->
            new DataDialog(session.moment(), CsvTable.Style.DECIMAL_POINT)
                .show(shell, chosen::add));
    act(this.<RadioButton>find("#scenarios-data-mean-fields")::fire);
    act(this.<RadioButton>find("#scenarios-data-decimal-comma")::fire);
    TextField from = find("#scenarios-data-from");
    TextField to = find("#scenarios-data-to");
    Button export = find("Export…");
    act(() -> from.setText("2,5"));
    act(export::fire);
    assertThat(ask(() -> export.getScene().getWindow().isShowing())).isTrue();
    act(() -> to.setText("10"));
    act(export::fire);
    assertThat(chosen)
        .containsExactly(
            new RunExport(RunTable.MEAN_FIELDS, CsvTable.Style.DECIMAL_COMMA, 125, 500, 10));
  }
}
