package hubbub.ui.shell;

import hubbub.text.Texts;
import hubbub.threads.Threads;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.Messages;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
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
  private final Set<CompletableFuture<?>> saves =
      Collections.newSetFromMap(new IdentityHashMap<>());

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
    Task<T> task = start(title, work, done);
    return new Job(task::cancel, task.stateProperty());
  }

  private <T> Task<T> start(String title, Work<T> work, Consumer<T> done) {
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
    return task;
  }

  /** Work that writes files. Closing the window waits for it, and stops if it fails. */
  public <T> Job save(String title, Work<T> work, Consumer<T> done) {
    CompletableFuture<?> ended = new CompletableFuture<>();
    saves.add(ended);
    Task<T> task = start(title, work, done);
    task.stateProperty()
        .subscribe(
            state -> {
              if (state.compareTo(Worker.State.SUCCEEDED) >= 0) {
                saves.removeIf(each -> each == ended);
                if (state == Worker.State.FAILED) {
                  ended.completeExceptionally(task.getException());
                } else {
                  ended.complete(null);
                }
              }
            });
    return new Job(task::cancel, task.stateProperty());
  }

  boolean isSaving() {
    return !saves.isEmpty();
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
