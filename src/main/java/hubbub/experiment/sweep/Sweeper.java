package hubbub.experiment.sweep;

import hubbub.text.Texts;
import hubbub.threads.Threads;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Measures the unfinished points of a sweep on background threads. The results do not depend on the
 * order, on the number of threads or on interruptions. The threads end when the work does.
 */
public final class Sweeper implements AutoCloseable {
  private final PointScheduler scheduler;
  private final int threads;

  /**
   * The current set of worker threads. Each holds the set it was started in, and ends once this
   * field refers to another.
   */
  private volatile @Nullable Object workers;

  private @Nullable Throwable failure;
  private long began;
  private long spentBefore;
  private int allowed;
  private int alive;
  private int busy;

  public enum Order {
    /** All points together, as far as memory allows: a rough curve at once, which then sharpens. */
    TOGETHER,
    /** One point after another, so that an interruption loses little. */
    IN_TURN
  }

  private Sweeper(SweepResult earlier, Order order, int threads) {
    int fitting = CostEstimates.modelsThatFit(earlier.sweep().scenario().network());
    scheduler =
        new PointScheduler(earlier, order == Order.TOGETHER ? fitting : Math.min(threads, fitting));
    this.threads = Math.min(threads, earlier.sweep().course().points());
    allowed = threads;
  }

  public static int cores() {
    return Runtime.getRuntime().availableProcessors();
  }

  /** Goes on from the finished points of an earlier result. */
  public static Sweeper start(SweepResult earlier, Order order, int threads) {
    if (!earlier.canResume()) {
      throw Texts.refusal("sweep.other-solver");
    }
    Sweeper sweeper = new Sweeper(earlier, order, threads);
    sweeper.goOn();
    return sweeper;
  }

  /** After {@link #close}, takes up each point where it was stopped. */
  @SuppressWarnings("ThreadPriorityCheck")
  public synchronized void goOn() {
    if (workers != null || failure != null) {
      return;
    }
    Object hired = new Object();
    workers = hired;
    began = System.nanoTime();
    for (int index = 0; index < threads; index++) {
      Threads.start("sweep-" + index, () -> work(() -> !hired.equals(workers)))
          .setPriority(Thread.MIN_PRIORITY);
      alive++;
    }
  }

  /** Leaves one core to others, or takes it back. Linux ignores the priority of Java's threads. */
  public synchronized void spareOneCore(boolean spare) {
    allowed = spare ? Math.max(1, cores() - 1) : threads;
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
    return scheduler.result();
  }

  public synchronized SweepProgress progress() {
    long spent = spentBefore + (workers == null ? 0 : System.nanoTime() - began);
    return new SweepProgress(scheduler.progress(), Duration.ofNanos(spent));
  }

  /**
   * Waits, no longer than given, until the sweep is complete, was stopped or has failed, and says
   * whether it is so. An interrupt stops the sweep.
   */
  public synchronized boolean awaitEnd(Duration longest) {
    long deadline = System.nanoTime() + longest.toNanos();
    try {
      while (alive > 0 && deadline - System.nanoTime() > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
      }
    } catch (InterruptedException e) {
      close();
      Thread.currentThread().interrupt();
      return true;
    }
    return alive == 0;
  }

  /** Stops without waiting. Each thread ends within one sample of R. */
  @Override
  public synchronized void close() {
    spentBefore = progress().elapsed().toNanos();
    workers = null;
    notifyAll();
  }

  private void work(BooleanSupplier stopped) {
    try {
      for (PointRun run = take(stopped); run != null; run = take(stopped)) {
        giveBack(run, run.advance(stopped));
      }
    } catch (RuntimeException | Error e) {
      fail(e);
    } catch (InterruptedException e) {
      close();
    } finally {
      leave();
    }
  }

  private synchronized @Nullable PointRun take(BooleanSupplier stopped)
      throws InterruptedException {
    while (!stopped.getAsBoolean() && !scheduler.isDone()) {
      PointRun run = busy < allowed ? scheduler.take() : null;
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
    measurement.ifPresentOrElse(
        measured -> scheduler.giveBack(run, measured), () -> scheduler.giveBack(run));
    notifyAll();
  }

  private synchronized void fail(Throwable cause) {
    failure = cause;
    close();
  }

  private synchronized void leave() {
    alive--;
    notifyAll();
  }
}
