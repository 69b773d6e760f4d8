package hubbub.ui.export;

import hubbub.export.movie.ExitGuard;
import hubbub.export.movie.MovieJob;
import hubbub.export.movie.MovieProgress;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import hubbub.threads.Threads;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.DialogBox;
import hubbub.ui.shell.Shell;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javafx.concurrent.Task;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.VBox;

/** A movie being rendered, with a small window for its progress. The live run goes on. */
final class Rendering {
  private final Shell shell;
  private final MovieJob job;
  private final DialogBox dialog;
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
    dialog = shell.dialog("export.rendering", content()).modeless();
    dialog.addButton("export.stop", ButtonBar.ButtonData.CANCEL_CLOSE, () -> true);
    dialog.addButton(
        "export.cancel",
        ButtonBar.ButtonData.OTHER,
        () -> {
          job.cancel();
          return true;
        });
    dialog.onClosed(job::stop);
  }

  /** The listener hears whether the movie was written to its end. */
  void start(Consumer<Boolean> whenEnded) {
    dialog.show();
    task.setOnSucceeded(
        event -> {
          whenEnded.accept(
              task.getValue()
                  .filter(result -> result.frames() == job.movie().frames())
                  .isPresent());
          succeeded(task.getValue());
        });
    task.setOnFailed(
        event -> {
          whenEnded.accept(false);
          failed(task.getException());
        });
    Threads.start("movie-encoding", task);
  }

  /** The main window is closing, and waits for this. */
  CompletableFuture<Boolean> holdWindowOpen() {
    closing = true;
    closingNote.setText(Texts.get("export.closing"));
    dialog.pane().getScene().getWindow().sizeToScene();
    return ended;
  }

  private VBox content() {
    ProgressBar bar = new ProgressBar();
    bar.progressProperty().bind(task.progressProperty());
    bar.setMaxWidth(Double.MAX_VALUE);
    bar.setAccessibleText(Texts.get("export.rendering"));
    Label words = new Label();
    words.textProperty().bind(task.messageProperty());

    VBox box = new VBox(Controls.paragraph(job.target().toString()), bar, words, closingNote);
    box.getStyleClass().add("rendering");
    return box;
  }

  private void succeeded(Optional<MovieJob.Result> result) {
    dialog.close();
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
    String captions =
        result.subtitles().map(file -> " " + Texts.get("export.subtitles-file", file)).orElse("");
    return String.join(" ", saved + captions, String.join(" ", job.notices())).strip();
  }

  private void failed(Throwable failure) {
    dialog.close();
    if (!closing) {
      shell.messages().report(failure);
    }
    ended.completeExceptionally(failure);
  }
}
