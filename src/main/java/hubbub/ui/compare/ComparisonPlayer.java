package hubbub.ui.compare;

import hubbub.dynamics.Ticks;
import hubbub.experiment.Comparison;
import hubbub.experiment.LockStep;
import hubbub.experiment.Moment;
import hubbub.network.Layout;
import hubbub.network.Layouts;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Plays a comparison on its own thread, paced to a speed, and stops at its end. It slows down
 * rather than falling behind, and sleeps while paused. Any thread may command it.
 */
final class ComparisonPlayer implements AutoCloseable {
  private static final long REST = TimeUnit.MILLISECONDS.toNanos(12);
  private static final long SLICE = TimeUnit.MILLISECONDS.toNanos(20);
  private static final double MOST_BACKLOG_SECONDS = 0.25;
  private static final int STRIDE = 2;

  private final BlockingQueue<Runnable> commands = new LinkedBlockingQueue<>();
  private final Consumer<Frame> watcher;
  private final Consumer<Throwable> failures;
  private final Thread thread = new Thread(this::loop, "hubbub-compare");

  // The rest belongs to the thread.
  private @Nullable Loaded loaded;
  private double speed;
  private double due;
  private long clock;
  private long goal;

  /**
   * The runs at one tick. The edition tells one playing of a comparison from the next. The layout
   * is there if it was asked for.
   */
  record Frame(int edition, Comparison comparison, List<Moment> moments, Optional<Layout> layout) {
    boolean ended() {
      return comparison.length() > 0 && moments.get(0).tick() >= comparison.length();
    }
  }

  private record Loaded(
      int edition, Comparison comparison, LockStep runs, Optional<Layout> layout) {
    long end() {
      return comparison.length() > 0 ? comparison.length() : Long.MAX_VALUE;
    }
  }

  /** The watcher and the failure handler are called on the player's thread. */
  ComparisonPlayer(Consumer<Frame> watcher, Consumer<Throwable> failures) {
    this.watcher = watcher;
    this.failures = failures;
    thread.setDaemon(true);
    thread.start();
  }

  /** Goes to the start of a comparison. */
  void load(int edition, Comparison comparison, boolean layOut) {
    commands.add(
        () -> {
          // Lets go of the old runs first, as a large network may not fit twice.
          loaded = null;
          goal = 0;
          Optional<Layout> layout =
              layOut
                  ? Optional.of(Layouts.finished(comparison.first().network()))
                  : Optional.empty();
          loaded = new Loaded(edition, comparison, new LockStep(comparison), layout);
          publish(loaded);
        });
  }

  /** Time units a second: 0 to pause, infinite for flat out. */
  void setSpeed(double value) {
    commands.add(() -> speed = value);
  }

  /** Moves on by so many ticks, paused or not. */
  void step(long ticks) {
    commands.add(() -> goal = loaded == null ? 0 : loaded.runs().tick() + ticks);
  }

  @Override
  public void close() {
    thread.interrupt();
  }

  private void loop() {
    long rest = Long.MAX_VALUE;
    try {
      while (!Thread.currentThread().isInterrupted()) {
        Runnable command =
            rest == Long.MAX_VALUE ? commands.take() : commands.poll(rest, TimeUnit.NANOSECONDS);
        try {
          if (command != null) {
            command.run();
            clock = System.nanoTime();
            due = loaded == null ? 0 : (double) loaded.runs().tick();
          }
          rest = loaded == null ? Long.MAX_VALUE : play(loaded);
        } catch (RuntimeException | OutOfMemoryError failure) {
          loaded = null;
          failures.accept(failure);
        }
      }
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }

  /** Works for one slice at most, and returns how long to rest. */
  private long play(Loaded now) {
    LockStep runs = now.runs();
    long before = runs.tick();
    if ((speed == 0 && before >= goal) || before >= now.end()) {
      return Long.MAX_VALUE;
    }
    long started = System.nanoTime();
    double rate = Math.min(speed, 1e9) * Ticks.PER_TIME_UNIT;
    due =
        Math.min(
            due + rate * (double) (started - clock) / 1e9,
            (double) before + 1 + rate * MOST_BACKLOG_SECONDS);
    clock = started;
    long until = Math.min(now.end(), Math.max(goal, (long) due));
    while (runs.tick() < until && commands.isEmpty() && System.nanoTime() - started < SLICE) {
      runs.goTo(Math.min(until, runs.tick() + STRIDE));
    }
    if (runs.tick() > before) {
      publish(now);
    }
    return runs.tick() < until ? 0 : REST;
  }

  private void publish(Loaded now) {
    watcher.accept(new Frame(now.edition(), now.comparison(), now.runs().moments(), now.layout()));
  }
}
