package hubbub.ui.shell;

import hubbub.text.Texts;
import hubbub.threads.Threads;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.concurrent.Task;
import javafx.concurrent.Worker;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** Long work, run off the JavaFX thread and shown in the status bar with a cancel button. */
public final class Jobs {
  private final HBox rows = new HBox(16);
  private final Messages messages;
  private final List<CompletableFuture<?>> saves = new ArrayList<>();

  /** Cancelling interrupts its thread. */
  @FunctionalInterface
  public interface Work<T> {
    T run(Progress progress) throws Exception;
  }

  @FunctionalInterface
  public interface Progress {
    /** From any thread, as often as is convenient. */
    void reached(double fraction);
  }

  /** Work under way. */
  public record Job(Runnable cancel, ObservableValue<Worker.State> state) {}

  Jobs(Messages messages) {
    this.messages = messages;
    rows.setAlignment(Pos.CENTER_RIGHT);
  }

  Node node() {
    return rows;
  }

  /** The result arrives on the JavaFX thread. A failure is reported to the user instead. */
  public <T> Job run(String title, Work<T> work, Consumer<T> done) {
    Task<T> task =
        new Task<>() {
          @Override
          protected T call() throws Exception {
            return work.run(fraction -> updateProgress(fraction, 1));
          }
        };
    Node row = row(title, task);
    rows.getChildren().add(row);
    task.stateProperty()
        .subscribe(
            (before, state) -> {
              switch (state) {
                case SUCCEEDED -> {
                  rows.getChildren().remove(row);
                  done.accept(task.getValue());
                }
                case FAILED -> {
                  rows.getChildren().remove(row);
                  messages.report(task.getException());
                }
                case CANCELLED -> rows.getChildren().remove(row);
                default -> {}
              }
            });
    Threads.start("job", task);
    return new Job(task::cancel, task.stateProperty());
  }

  /** Work that writes files. Closing the window waits for it. */
  public <T> void save(String title, Work<T> work, Consumer<T> done) {
    CompletableFuture<?> ended = new CompletableFuture<>();
    saves.add(ended);
    run(title, work, done)
        .state()
        .subscribe(
            state -> {
              if (state.compareTo(Worker.State.SUCCEEDED) >= 0) {
                ended.complete(null);
                saves.removeIf(CompletableFuture::isDone);
              }
            });
  }

  CompletableFuture<?> saved() {
    return CompletableFuture.allOf(saves.toArray(CompletableFuture<?>[]::new));
  }

  private static Node row(String title, Task<?> task) {
    ProgressBar bar = new ProgressBar();
    bar.progressProperty().bind(task.progressProperty());
    bar.setAccessibleText(title);
    Button cancel = Controls.iconButton(Feather.X, Texts.get("shell.cancel", title), task::cancel);
    Label label = new Label(title);
    label.setMaxWidth(320);
    HBox row = new HBox(8, label, bar, cancel);
    row.setAlignment(Pos.CENTER);
    row.getStyleClass().add("job");
    return row;
  }
}
