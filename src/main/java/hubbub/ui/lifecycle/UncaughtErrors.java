package hubbub.ui.lifecycle;

import hubbub.files.settings.SettingsFolder;
import hubbub.text.BadInputException;
import hubbub.text.Texts;
import hubbub.ui.shell.Shell;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import javafx.application.Platform;

/** Logs an unexpected error, says so briefly, and offers to save the work. */
final class UncaughtErrors implements Thread.UncaughtExceptionHandler {
  private final Shell shell;
  private final SettingsFolder home;

  /** A fault in a painter comes back on every frame, and is reported once. */
  private final Set<String> seen = ConcurrentHashMap.newKeySet();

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
    String what =
        Texts.get(failure instanceof OutOfMemoryError ? "shell.mishap.memory" : "shell.mishap");
    String where =
        log.map(file -> Texts.get("shell.mishap.logged", file))
            .orElseGet(() -> Texts.get("shell.mishap.unlogged", failure));
    String save = Texts.get("shell.mishap.save");
    shell
        .messages()
        .offer(
            what + ". " + where,
            save,
            () -> shell.documents().saveAs(save, shell.session().experiment(), () -> {}));
  }
}
