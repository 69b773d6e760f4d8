package hubbub.ui.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.dynamics.Parameter;
import hubbub.experiment.Change;
import hubbub.experiment.Example;
import hubbub.experiment.Experiment;
import hubbub.experiment.Scenario;
import hubbub.experiment.View;
import hubbub.files.scenario.ScenarioFile;
import hubbub.ui.WindowTest;
import hubbub.ui.shell.Shortcuts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import javafx.scene.control.MenuItem;
import org.junit.jupiter.api.Test;

class SavingTest extends WindowTest {
  private final Scenario script =
      Example.KARATE
          .scenario()
          .plus(400, new Change.Ramp(Parameter.Q, 3, 50))
          .plus(500, new Change.Caption("Later"));

  private Path open() {
    Path file = folder.resolve("talk.json");
    ScenarioFile.write(
        file, new Experiment(script, View.STANDARD.withSpeed(0.001), 600, List.of()));
    act(() -> shell.documents().open(file));
    await(() -> shell.stage().getTitle().startsWith("talk.json"));
    stepBy(20);
    return file;
  }

  private void nudge(double value) {
    act(() -> session.set(Parameter.LAMBDA, value));
    await(() -> session.isSettled() && shell.stage().getTitle().startsWith("*talk.json"));
  }

  @Test
  void aSaveThatWouldDropLaterChangesAsksFirst() {
    Path file = open();
    nudge(0.3);
    choose("Save");
    awaitLabel("no longer has: 2, from t\u00a0=\u00a08 on");
    find("#scenarios-save-as");
    pressButton("Cancel");
    assertThat(ScenarioFile.read(file).scenario()).isEqualTo(script);

    choose("Undo change before the run's end");
    await(() -> shell.stage().getTitle().startsWith("talk.json"));
    nudge(0.4);
    choose("Save");
    pressButton("#scenarios-replace");
    await(() -> shell.stage().getTitle().startsWith("talk.json"));
    assertThat(ScenarioFile.read(file).scenario().changes()).hasSize(1);

    nudge(0.5);
    choose("Save");
    choose("Save");
    act(shell::close);
    await(() -> !shell.stage().isShowing());
    assertThat(ScenarioFile.read(file).scenario().changes())
        .extracting(Change.Timed::change)
        .containsExactly(new Change.SetParameter(Parameter.LAMBDA, 0.5));
  }

  @Test
  void anEditFromOutsideIsNotOverwrittenEvenWhileClosing() throws IOException {
    Path file = open();
    FileTime stamp = Files.getLastModifiedTime(file);
    Files.writeString(file, Files.readString(file).replace("Later", "After"));
    Files.setLastModifiedTime(file, stamp);
    MenuItem save =
        ask(
            () ->
                Shortcuts.keyed(shell.menus().bar().getMenus())
                    .filter(item -> item.getText().equals("Save"))
                    .findFirst()
                    .orElseThrow());
    act(
        () -> {
          save.fire();
          shell.close();
        });
    awaitLabel("talk.json has been changed since");
    pressButton("Cancel");
    assertThat(file).content().contains("After");
  }

  @Test
  void aRunThatIsBroughtBackKnowsItsFile() {
    open();
    choose("Restart with the same seed");
    await(() -> shell.stage().getTitle().equals(script.title() + " – Hubbub"));
    choose("Undo restart");
    await(() -> shell.stage().getTitle().equals("talk.json – " + script.title() + " – Hubbub"));
  }
}
