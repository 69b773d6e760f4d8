package hubbub.experiment.sweep;

import hubbub.text.BadInputException;
import hubbub.text.Texts;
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
  private final PointScheduler agenda;
  private final int threads;

  /** The threads that may work: each knows its own crew, and ends once that is replaced. */
  private volatile @Nullable Object crew;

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
    int fitting = Costs.modelsThatFit(earlier.sweep().scenario().network());
    agenda =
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
      throw new BadInputException(Texts.get("sweep.other-solver"));
    }
    Sweeper sweeper = new Sweeper(earlier, order, threads);
    sweeper.goOn();
    return sweeper;
  }

  /** After {@link #close}, takes up each point where it was stopped. */
  @SuppressWarnings("ThreadPriorityCheck")
  public synchronized void goOn() {
    if (crew != null || failure != null) {
      return;
    }
    Object hired = new Object();
    crew = hired;
    began = System.nanoTime();
    for (int index = 0; index < threads; index++) {
      Thread worker = new Thread(() -> work(() -> !hired.equals(crew)), "hubbub-sweep-" + index);
      worker.setDaemon(true);
      worker.setPriority(Thread.MIN_PRIORITY);
      worker.start();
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
    return agenda.result();
  }

  public synchronized SweepProgress progress() {
    long spent = spentBefore + (crew == null ? 0 : System.nanoTime() - began);
    return new SweepProgress(agenda.progress(), Duration.ofNanos(spent));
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
    crew = null;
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
    while (!stopped.getAsBoolean() && !agenda.isDone()) {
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
    measurement.ifPresentOrElse(
        measured -> agenda.giveBack(run, measured), () -> agenda.giveBack(run));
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
