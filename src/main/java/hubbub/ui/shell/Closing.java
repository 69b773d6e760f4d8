package hubbub.ui.shell;

import hubbub.text.BadInputException;
import hubbub.text.Texts;
import hubbub.ui.kit.DialogBox;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.control.ButtonBar;
import org.jspecify.annotations.Nullable;

/** Closes the window once all that must be written has been, and asks first if any of it failed. */
public final class Closing {
  private final Shell shell;
  private final List<Supplier<CompletableFuture<?>>> first = new ArrayList<>();
  private final List<Supplier<CompletableFuture<?>>> last = new ArrayList<>();

  /** The failures of the attempt under way; null while the window is meant to stay open. */
  private @Nullable Set<String> attempt;

  Closing(Shell shell) {
    this.shell = shell;
  }

  /** Work that starts when the user closes the window, which stays open until it has ended. */
  public void waitFor(Supplier<CompletableFuture<?>> work) {
    first.add(work);
  }

  /** Work that starts once the rest, and every save, has ended. */
  public void endWith(Supplier<CompletableFuture<?>> work) {
    last.add(work);
  }

  /** Gives up closing, if the window is about to. */
  public void cancel() {
    attempt = null;
  }

  void start() {
    if (attempt != null) {
      return;
    }
    Set<String> failures = new LinkedHashSet<>();
    attempt = failures;
    shell.session().playingProperty().set(false);
    List<Supplier<CompletableFuture<?>>> work = new ArrayList<>(first);
    work.add(shell.jobs()::saved);
    run(work, failures, () -> afterSaves(failures));
  }

  // The window stays usable while it waits, so further saves may have begun.
  private void afterSaves(Set<String> failures) {
    if (shell.jobs().isSaving()) {
      run(List.of(shell.jobs()::saved), failures, () -> afterSaves(failures));
    } else {
      run(last, failures, () -> finish(failures));
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private void run(List<Supplier<CompletableFuture<?>>> work, Set<String> failures, Runnable next) {
    CompletableFuture<?>[] ended =
        work.stream()
            .map(
                each ->
                    started(each)
                        .whenCompleteAsync(
                            (result, failure) -> {
                              if (failure != null) {
                                failures.add(words(failure));
                              }
                            },
                            Platform::runLater))
            .toArray(CompletableFuture<?>[]::new);
    CompletableFuture<?> unused =
        CompletableFuture.allOf(ended)
            .whenCompleteAsync(
                (nothing, failure) -> {
                  if (attempt == failures) {
                    next.run();
                  }
                },
                Platform::runLater);
  }

  private static CompletableFuture<?> started(Supplier<CompletableFuture<?>> work) {
    try {
      return work.get();
    } catch (RuntimeException | OutOfMemoryError failure) {
      return CompletableFuture.failedFuture(failure);
    }
  }

  /** A failure in words, for a dialog: a passing message would vanish with the window. */
  public static String words(Throwable failure) {
    Throwable cause =
        failure instanceof CompletionException
            ? Objects.requireNonNullElse(failure.getCause(), failure)
            : failure;
    return cause instanceof BadInputException
        ? String.valueOf(cause.getMessage())
        : Texts.get("shell.mishap") + ": " + cause;
  }

  private void finish(Set<String> failures) {
    if (failures.isEmpty()) {
      hide();
      return;
    }
    DialogBox question = shell.question("shell.closing.failed", String.join("\n\n", failures));
    question.addButton(
        "shell.closing.anyway",
        ButtonBar.ButtonData.OTHER,
        () -> {
          Platform.runLater(this::hide);
          return true;
        });
    question
        .addButton("shell.closing.stay", ButtonBar.ButtonData.CANCEL_CLOSE, () -> true)
        .requestFocus();
    question.onClosed(this::cancel);
    question.show();
  }

  private void hide() {
    attempt = new HashSet<>();
    shell.session().close();
    shell.stage().hide();
  }
}
