package hubbub.ui.lifecycle;

import hubbub.experiment.Experiment;
import hubbub.files.scenario.ScenarioFile;
import hubbub.files.settings.SettingsFolder;
import hubbub.text.BadInputException;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.shell.Documents;
import hubbub.ui.shell.Shell;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import javafx.application.Platform;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.stage.Modality;

/** Logs an unexpected error, says so briefly, and offers to save the work. */
final class UncaughtErrors implements Thread.UncaughtExceptionHandler {
  private final Shell shell;
  private final SettingsFolder home;

  /** A fault in a painter comes back on every frame, and is reported once. */
  private final Set<String> seen = ConcurrentHashMap.newKeySet();

  private boolean showing;

  UncaughtErrors(Shell shell, SettingsFolder home) {
    this.shell = shell;
    this.home = home;
  }

  @Override
  public void uncaughtException(Thread thread, Throwable failure) {
    if (failure instanceof BadInputException) {
      shell.messages().report(failure);
      return;
    }
    StackTraceElement[] trace = failure.getStackTrace();
    if (seen.add(failure.getClass().getName() + (trace.length == 0 ? "" : trace[0]))) {
      CompletableFuture<?> unused =
          CompletableFuture.supplyAsync(() -> home.log(failure))
              .thenAcceptAsync(log -> show(failure, log), Platform::runLater);
    }
  }

  private void show(Throwable failure, Optional<Path> log) {
    if (showing || !shell.stage().isShowing()) {
      return;
    }
    showing = true;
    ButtonType save = new ButtonType(Texts.get("shell.mishap.save"), ButtonBar.ButtonData.OTHER);
    ButtonType goOn =
        new ButtonType(Texts.get("shell.mishap.go-on"), ButtonBar.ButtonData.CANCEL_CLOSE);
    Alert alert = shell.adopt(new Alert(Alert.AlertType.ERROR, "", save, goOn));
    alert.initModality(Modality.NONE);
    alert.setTitle(Texts.get("shell.mishap"));
    alert.setHeaderText(
        Texts.get(failure instanceof OutOfMemoryError ? "shell.mishap.memory" : "shell.mishap"));
    alert.getDialogPane().setPrefWidth(480);
    alert
        .getDialogPane()
        .setContent(
            Controls.paragraph(
                log.map(file -> Texts.get("shell.mishap.logged", file))
                    .orElseGet(() -> Texts.get("shell.mishap.unlogged", failure))));
    alert.setOnHidden(
        event -> {
          showing = false;
          if (save.equals(alert.getResult())) {
            Platform.runLater(this::save);
          }
        });
    alert.show();
  }

  private void save() {
    Experiment experiment = shell.session().experiment();
    String name = Documents.fileName(experiment.scenario().title()) + ".hubbub.json";
    shell
        .documents()
        .chooseToSave(Texts.get("shell.mishap.save"), name)
        .ifPresent(
            file ->
                shell
                    .jobs()
                    .run(
                        Texts.get("shell.mishap.saving"),
                        progress -> {
                          ScenarioFile.write(file, experiment);
                          return file;
                        },
                        shell.documents()::remember));
  }
}
