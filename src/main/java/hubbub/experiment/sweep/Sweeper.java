package hubbub.experiment.sweep;

import hubbub.text.BadInputException;
import hubbub.text.Texts;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Measures the unfinished points of a sweep on background threads. The results do not depend on the
 * order, on the number of threads or on interruptions. The threads end when the work does.
 */
public final class Sweeper implements AutoCloseable {
  private final Agenda agenda;
  private final int threads;
  private final CountDownLatch running;
  private final long began = System.nanoTime();
  private volatile boolean stopped;
  private @Nullable Throwable failure;
  private int allowed;
  private int busy;

  public enum Order {
    /** All points together, as far as memory allows: a rough curve at once, which then sharpens. */
    TOGETHER,
    /** One point after another, so that an interruption loses little. */
    IN_TURN
  }

  private Sweeper(SweepResult earlier, Order order, int threads) {
    int fitting = Costs.modelsThatFit(earlier.sweep().scenario().network());
    agenda = new Agenda(earlier, order == Order.TOGETHER ? fitting : Math.min(threads, fitting));
    this.threads = threads;
    allowed = threads;
    running = new CountDownLatch(threads);
  }

  public static int cores() {
    return Runtime.getRuntime().availableProcessors();
  }

  /** Goes on from the finished points of an earlier result. */
  public static Sweeper start(SweepResult earlier, Order order, int threads) {
    if (!earlier.canResume()) {
      throw new BadInputException(Texts.get("sweep.other-solver"));
    }
    Sweeper sweeper =
        new Sweeper(earlier, order, Math.min(threads, earlier.sweep().course().points()));
    for (int index = 0; index < sweeper.threads; index++) {
      Thread worker = new Thread(sweeper::work, "hubbub-sweep-" + index);
      worker.setDaemon(true);
      lower(worker);
      worker.start();
    }
    return sweeper;
  }

  @SuppressWarnings("ThreadPriorityCheck")
  private static void lower(Thread worker) {
    worker.setPriority(Thread.MIN_PRIORITY);
  }

  /** Leaves one core to others, or takes it back. Linux ignores the priority of Java's threads. */
  public synchronized void spareOneCore(boolean spare) {
    allowed = spare ? Math.max(1, Math.min(threads, cores() - 1)) : threads;
    notifyAll();
  }

  /** What is known by now. Throws whatever stopped a thread. */
  public synchronized SweepResult result() {
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    return agenda.result();
  }

  public synchronized Progress progress() {
    return new Progress(agenda.progress(), Duration.ofNanos(System.nanoTime() - began));
  }

  /** Whether all threads have ended: the sweep is complete, was cancelled or has failed. */
  public boolean hasEnded() {
    return running.getCount() == 0;
  }

  /** Waits for the end, but no longer than given. An interrupt cancels the sweep. */
  public boolean awaitEnd(Duration longest) {
    try {
      return running.await(longest.toNanos(), TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      close();
      Thread.currentThread().interrupt();
      return true;
    }
  }

  /** Cancels without waiting. Each thread ends within one sample of R. */
  @Override
  public synchronized void close() {
    stopped = true;
    notifyAll();
  }

  private void work() {
    try {
      for (PointRun run = take(); run != null; run = take()) {
        giveBack(run, run.advance(() -> stopped));
      }
    } catch (RuntimeException | Error e) {
      fail(e);
    } catch (InterruptedException e) {
      close();
    } finally {
      running.countDown();
    }
  }

  private synchronized @Nullable PointRun take() throws InterruptedException {
    while (!stopped && !agenda.isDone()) {
      PointRun run = busy < allowed ? agenda.take() : null;
      if (run != null) {
        busy++;
        return run;
      }
      wait();
    }
    return null;
  }

  private synchronized void giveBack(PointRun run, Optional<Measurement> measurement) {
    busy--;
    measurement.ifPresent(measured -> agenda.giveBack(run, measured));
    notifyAll();
  }

  private synchronized void fail(Throwable cause) {
    failure = cause;
    close();
  }
}
