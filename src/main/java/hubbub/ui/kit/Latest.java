package hubbub.ui.kit;

import hubbub.threads.Threads;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/**
 * Quiet background work of which only the newest counts. One piece runs at a time, so a dragged
 * slider cannot pile up threads or memory. Use it on the JavaFX thread.
 */
public final class Latest {
  private final Consumer<Throwable> failed;
  private @Nullable Thread running;
  private @Nullable Work waiting;
  private long edition;
  private boolean closed;

  /** Sends what should be done with its results to the JavaFX thread; stale ones are dropped. */
  @FunctionalInterface
  public interface Work {
    void run(Consumer<Runnable> deliver) throws InterruptedException;
  }

  public Latest(Consumer<Throwable> failed) {
    this.failed = failed;
  }

  /** Interrupts the work under way. */
  public void replaceWith(Work work) {
    cancel();
    followWith(work);
  }

  public <T> void replaceWith(Supplier<T> work, Consumer<T> done) {
    replaceWith(
        deliver -> {
          T result = work.get();
          deliver.accept(() -> done.accept(result));
        });
  }

  /** Lets the work under way finish, so that results keep coming while a slider is dragged. */
  public void followWith(Work work) {
    waiting = work;
    startWaiting();
  }

  public void cancel() {
    edition++;
    waiting = null;
    if (running != null) {
      running.interrupt();
    }
  }

  public void close() {
    closed = true;
    cancel();
  }

  private void startWaiting() {
    Work work = waiting;
    if (running == null && work != null && !closed) {
      long ticket = edition;
      waiting = null;
      running = Threads.start("background", () -> run(work, ticket));
    }
  }

  private void run(Work work, long ticket) {
    try {
      work.run(result -> deliver(result, ticket));
    } catch (CancellationException
        | InterruptedException replaced) { // Newer work has taken its place.
    } catch (RuntimeException | OutOfMemoryError failure) {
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
          if (ticket == edition) {
            result.run();
          }
        });
  }
}
