package hubbub.ui.export;

import hubbub.export.movie.ExitGuard;
import hubbub.export.movie.MovieJob;
import hubbub.export.movie.MovieProgress;
import hubbub.text.BadInputException;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.shell.Shell;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.concurrent.Task;
import javafx.scene.control.Alert;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;

/** A movie being rendered, with a small window for its progress. The live run goes on. */
final class Rendering {
  private final Shell shell;
  private final MovieJob job;
  private final Stage stage;
  private final Label closingNote = Controls.paragraph("", "hint");
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private final Task<Optional<MovieJob.Result>> task =
      new Task<>() {
        @Override
        protected Optional<MovieJob.Result> call() {
          updateMessage(Texts.get("export.starting"));
          return ExitGuard.around(job, () -> job.run(this::show));
        }

        private void show(MovieProgress progress) {
          updateProgress(progress.fraction(), 1);
          updateMessage(progress.words());
        }
      };
  private boolean closing;

  Rendering(Shell shell, MovieJob job) {
    this.shell = shell;
    this.job = job;
    stage = Form.window(shell, "export.rendering", content());
  }

  Path target() {
    return job.target();
  }

  void start(Runnable whenEnded) {
    stage.setResizable(false);
    stage.setOnCloseRequest(event -> job.stop());
    stage.show();
    task.setOnSucceeded(event -> succeeded(task.getValue()));
    task.setOnFailed(event -> failed(task.getException()));
    CompletableFuture<?> unused = ended.thenRun(whenEnded);
    Thread thread = new Thread(task, "hubbub-movie-encoding");
    thread.setDaemon(true);
    thread.start();
  }

  /** The main window is closing, and waits for this. */
  CompletableFuture<?> holdWindowOpen() {
    closing = true;
    closingNote.setText(Texts.get("export.closing"));
    stage.sizeToScene();
    return ended;
  }

  private VBox content() {
    ProgressBar bar = new ProgressBar();
    bar.progressProperty().bind(task.progressProperty());
    bar.setMaxWidth(Double.MAX_VALUE);
    bar.setAccessibleText(Texts.get("export.rendering"));
    Label words = new Label();
    words.textProperty().bind(task.messageProperty());
    Button stop = Form.button("export.stop", job::stop);
    Button cancel = Form.button("export.cancel", job::cancel);
    VBox box =
        new VBox(
            Controls.paragraph(target().toString()),
            bar,
            words,
            closingNote,
            new HBox(8, Controls.spacer(), stop, cancel));
    box.getStyleClass().add("rendering");
    return box;
  }

  private void succeeded(Optional<MovieJob.Result> result) {
    stage.hide();
    shell.messages().tell(result.map(this::news).orElse(Texts.get("export.nothing-written")));
    if (closing) {
      // The window will be gone before anyone can read it there.
      result.map(this::news).ifPresent(System.out::println);
    }
    ended.complete(true);
  }

  private String news(MovieJob.Result result) {
    String saved =
        Texts.get(
            "export.saved",
            result.target(),
            Numbers.brief(result.seconds()),
            result.options().size());
    return String.join(" ", saved, String.join(" ", job.notices())).strip();
  }

  private void failed(Throwable failure) {
    stage.hide();
    if (closing) {
      CompletableFuture<?> unused = alert(shell, failure).thenAccept(ended::complete);
    } else {
      shell.messages().report(failure);
      ended.complete(false);
    }
  }

  /** For a failure while closing, when a passing message would vanish with the window. */
  static CompletableFuture<Boolean> alert(Shell shell, Throwable failure) {
    CompletableFuture<Boolean> read = new CompletableFuture<>();
    Alert alert = shell.adopt(new Alert(Alert.AlertType.ERROR));
    alert.setHeaderText(Texts.get("export.not-saved"));
    alert.setContentText(
        failure instanceof BadInputException ? failure.getMessage() : failure.toString());
    alert.setOnHidden(event -> read.complete(false));
    alert.show();
    return read;
  }
}
