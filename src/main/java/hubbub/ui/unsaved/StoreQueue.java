package hubbub.ui.unsaved;

import hubbub.files.unsaved.UnsavedStore;
import hubbub.threads.Threads;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Uses the store on a thread of its own. Writes wait a little, so that only the newest state is
 * written.
 */
final class StoreQueue {
  private static final long LEAST_DELAY_NANOS = 500_000_000;

  /** Large work is written less often, so that writing takes a small share of one core. */
  private static final int DELAY_PER_WRITING_TIME = 5;

  private final UnsavedStore store;
  private final Consumer<RuntimeException> failed;
  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(task -> Threads.unstarted("unsaved", task));
  private final Map<Object, Consumer<UnsavedStore>> waiting = new LinkedHashMap<>();
  private long delay = LEAST_DELAY_NANOS;
  private boolean scheduled;
  private boolean failing;

  /** Of failures in a row, the first is reported, on the queue's thread. */
  StoreQueue(UnsavedStore store, Consumer<RuntimeException> failed) {
    this.store = store;
    this.failed = failed;
  }

  /** Takes the place of any waiting step with the same key. */
  synchronized void put(Object key, Consumer<UnsavedStore> step) {
    waiting.remove(key);
    waiting.put(key, step);
    if (!scheduled && !thread.isShutdown()) {
      scheduled = true;
      Future<?> unused = thread.schedule(this::work, delay, TimeUnit.NANOSECONDS);
    }
  }

  /** Asks the store once the waiting steps have been tried. */
  <T> CompletableFuture<T> ask(Function<UnsavedStore, T> question) {
    return CompletableFuture.supplyAsync(
        () -> {
          work();
          return question.apply(store);
        },
        thread);
  }

  /** Fails if anything still cannot be written. */
  CompletableFuture<?> flush() {
    return CompletableFuture.runAsync(
        () ->
            takeSteps()
                .ifPresent(
                    failure -> {
                      throw failure;
                    }),
        thread);
  }

  synchronized void close() {
    if (!thread.isShutdown()) {
      waiting.clear();
      thread.execute(store::releaseAll);
      thread.shutdown();
    }
  }

  private void work() {
    Optional<RuntimeException> failure = takeSteps();
    failure.filter(first -> !failing).ifPresent(failed);
    failing = failure.isPresent();
  }

  // A step that fails stays, and is tried again with the next ones.
  private Optional<RuntimeException> takeSteps() {
    Map<Object, Consumer<UnsavedStore>> steps;
    synchronized (this) {
      scheduled = false;
      steps = new LinkedHashMap<>(waiting);
    }
    long start = System.nanoTime();
    List<RuntimeException> failures = new ArrayList<>();
    steps.forEach(
        (key, step) -> {
          try {
            step.accept(store);
            synchronized (this) {
              waiting.remove(key, step);
            }
          } catch (RuntimeException failure) {
            failures.add(failure);
          }
        });
    synchronized (this) {
      delay = Math.max(LEAST_DELAY_NANOS, DELAY_PER_WRITING_TIME * (System.nanoTime() - start));
    }
    return failures.stream().findFirst();
  }
}
