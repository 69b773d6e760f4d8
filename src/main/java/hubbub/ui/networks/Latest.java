package hubbub.ui.networks;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/** Quiet background work of which only the newest counts. Use it on the JavaFX thread. */
final class Latest {
  private final Consumer<RuntimeException> failed;
  private @Nullable Thread running;
  private @Nullable Work waiting;
  private long newest;

  /** Sends what should be done with its results to the JavaFX thread; stale ones are dropped. */
  @FunctionalInterface
  interface Work {
    void run(Consumer<Runnable> deliver);
  }

  Latest(Consumer<RuntimeException> failed) {
    this.failed = failed;
  }

  /** One piece runs at a time, so a dragged slider cannot pile up threads or memory. */
  void replaceWith(Work work) {
    cancel();
    waiting = work;
    startWaiting();
  }

  void cancel() {
    newest++;
    waiting = null;
    if (running != null) {
      running.interrupt();
    }
  }

  private void startWaiting() {
    Work work = waiting;
    if (running == null && work != null) {
      long ticket = newest;
      waiting = null;
      running = new Thread(() -> run(work, ticket), "hubbub-network");
      running.setDaemon(true);
      running.start();
    }
  }

  private void run(Work work, long ticket) {
    try {
      work.run(result -> deliver(result, ticket));
    } catch (CancellationException replaced) {
      // Newer work has taken its place.
    } catch (RuntimeException failure) {
      deliver(() -> failed.accept(failure), ticket);
    } finally {
      Platform.runLater(
          () -> {
            running = null;
            startWaiting();
          });
    }
  }

  private void deliver(Runnable result, long ticket) {
    Platform.runLater(
        () -> {
          if (ticket == newest) {
            result.run();
          }
        });
  }
}
