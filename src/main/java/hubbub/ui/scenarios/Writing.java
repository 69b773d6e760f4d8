package hubbub.ui.scenarios;

import hubbub.ui.shell.Jobs;
import hubbub.ui.shell.Shell;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javafx.concurrent.Worker;

/** Writes files in the background. Closing the window never leaves one half written. */
final class Writing {
  private final Shell shell;
  private final Map<CompletableFuture<Void>, Runnable> atClosing = new ConcurrentHashMap<>();

  Writing(Shell shell) {
    this.shell = shell;
    shell.onClosing(
        () -> {
          List.copyOf(atClosing.values()).forEach(Runnable::run);
          return CompletableFuture.allOf(atClosing.keySet().toArray(CompletableFuture<?>[]::new));
        });
  }

  /** Closing the window waits for it. */
  void toTheEnd(String title, Consumer<Jobs.Progress> work, Runnable done) {
    start(title, work, done, false);
  }

  /** Closing the window cancels it. */
  void whileOpen(String title, Consumer<Jobs.Progress> work, Runnable done) {
    start(title, work, done, true);
  }

  private void start(String title, Consumer<Jobs.Progress> work, Runnable done, boolean cancel) {
    CompletableFuture<Void> ended = new CompletableFuture<>();
    AtomicBoolean claimed = new AtomicBoolean();
    Jobs.Job job =
        shell
            .jobs()
            .run(
                title,
                progress -> {
                  try {
                    if (claimed.compareAndSet(false, true)) {
                      work.accept(progress);
                    }
                    return title;
                  } finally {
                    ended.complete(null);
                  }
                },
                result -> done.run());
    // Work that is cancelled before it starts never runs.
    job.state()
        .subscribe(
            state -> {
              if (state == Worker.State.CANCELLED && claimed.compareAndSet(false, true)) {
                ended.complete(null);
              }
            });
    atClosing.keySet().removeIf(CompletableFuture::isDone);
    atClosing.put(ended, cancel ? job.cancel() : () -> {});
  }

  /** Adds the ending to a name without one, unless that would replace a file unasked. */
  static Path withEnding(Path file, String ending) {
    Path longer = file.resolveSibling(file.getFileName() + ending);
    return String.valueOf(file.getFileName()).contains(".") || Files.exists(longer) ? file : longer;
  }
}
