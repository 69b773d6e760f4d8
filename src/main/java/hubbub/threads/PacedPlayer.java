package hubbub.threads;

import hubbub.text.BadInputException;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * Plays on its own thread, paced to a speed. It never waits for whoever is watching, and when it
 * cannot keep up it slows down rather than falling behind. Any thread may command it.
 */
public final class PacedPlayer<P extends Playable> implements AutoCloseable {
  private static final long REST = TimeUnit.MILLISECONDS.toNanos(7);
  private static final long SLICE = TimeUnit.MILLISECONDS.toNanos(10);
  private static final long SPEED_WINDOW = TimeUnit.MILLISECONDS.toNanos(700);
  private static final long QUIET_SEEK = TimeUnit.MILLISECONDS.toNanos(150);
  private static final double MOST_BACKLOG_SECONDS = 0.25;

  private final BlockingQueue<Runnable> commands = new LinkedBlockingQueue<>();
  private final Watcher<P> watcher;
  private final Consumer<Throwable> failures;
  private final Thread thread;

  // The rest belongs to the thread.
  private P played;
  private boolean playing;
  private double speed;
  private double due;
  private long goal;
  private long stride = 1;
  private long obeyed;
  private long clock;
  private long quietUntil;
  private long windowStart;
  private long windowTick;
  private double reached;

  /** Is told the ticks a second reached, the tick sought and the number of commands obeyed. */
  @FunctionalInterface
  public interface Watcher<P> {
    void show(P played, double speed, long goal, long obeyed);
  }

  /** Starts paused. The watcher and the failure handler are called on the player's thread. */
  public PacedPlayer(
      String job,
      P played,
      double ticksPerSecond,
      Watcher<P> watcher,
      Consumer<Throwable> failures) {
    this.played = played;
    this.watcher = watcher;
    this.failures = failures;
    speed = ticksPerSecond;
    thread = Threads.start(job, this::loop);
  }

  public void replace(P other) {
    commands.add(
        () -> {
          played = other;
          goal = 0;
          restartClocks();
        });
  }

  /** Acts on what is played, on the player's thread. */
  public void change(Consumer<P> change) {
    commands.add(
        () -> {
          goal = 0;
          change.accept(played);
        });
  }

  /** Pausing also gives up a seek. */
  public void setPlaying(boolean value) {
    commands.add(
        () -> {
          playing = value;
          goal = value ? goal : 0;
          restartClocks();
        });
  }

  public void setSpeed(double ticksPerSecond) {
    commands.add(
        () -> {
          speed = ticksPerSecond;
          restartClocks();
        });
  }

  public void seek(long tick) {
    commands.add(() -> aimAt(tick));
  }

  public void step(long ticks) {
    commands.add(() -> aimAt(Math.max(goal, played.tick()) + ticks));
  }

  @Override
  public void close() {
    thread.interrupt();
  }

  private void aimAt(long tick) {
    goal = Math.max(0, Math.min(tick, played.end()));
    played.rewindToward(goal);
    quietUntil = System.nanoTime() + QUIET_SEEK;
    restartClocks();
  }

  private void restartClocks() {
    clock = System.nanoTime();
    windowStart = clock;
    windowTick = played.tick();
    due = (double) windowTick;
    reached = playing && Double.isFinite(speed) ? Math.min(speed, reached) : 0;
  }

  private void loop() {
    long rest = Long.MAX_VALUE;
    try {
      while (!Thread.currentThread().isInterrupted()) {
        Runnable command =
            rest == Long.MAX_VALUE ? commands.take() : commands.poll(rest, TimeUnit.NANOSECONDS);
        boolean commanded = command != null;
        for (; command != null; command = commands.poll()) {
          attempt(command);
          obeyed++;
          stride = 1;
        }
        if (commanded) {
          attempt(this::publish);
        }
        attempt(this::work);
        boolean behind = seeking() || (advancing() && played.tick() < (long) due);
        rest = behind ? 0 : advancing() ? REST : Long.MAX_VALUE;
      }
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }

  private void attempt(Runnable action) {
    try {
      action.run();
    } catch (RuntimeException | OutOfMemoryError failure) {
      playing &= failure instanceof BadInputException;
      goal = 0;
      failures.accept(failure);
    }
  }

  private boolean seeking() {
    return played.tick() < goal;
  }

  private boolean advancing() {
    return playing && played.tick() < played.end();
  }

  private void work() {
    long before = played.tick();
    if (seeking()) {
      advanceToward(goal);
      restartClocks();
    } else if (advancing()) {
      long now = System.nanoTime();
      double rate = Math.min(speed, 1e11);
      double most = (double) before + 1 + rate * MOST_BACKLOG_SECONDS;
      due = Math.min(due + rate * (double) (now - clock) / 1e9, most);
      clock = now;
      advanceToward(Math.min(played.end(), (long) due));
      measureSpeed();
    }
    if (played.tick() != before) {
      publish();
    }
  }

  // Strides grow until they take about a millisecond, so that commands are never kept waiting.
  private void advanceToward(long tick) {
    long now = System.nanoTime();
    long deadline = now + SLICE;
    while (played.tick() < tick && now < deadline && commands.isEmpty()) {
      long taken = Math.min(stride, tick - played.tick());
      played.goTo(played.tick() + taken);
      long started = now;
      now = System.nanoTime();
      stride = now - started < SLICE / 20 ? Math.max(stride, 2 * taken) : Math.max(1, taken / 2);
    }
  }

  private void measureSpeed() {
    long now = System.nanoTime();
    if (now - windowStart > SPEED_WINDOW) {
      reached = (double) (played.tick() - windowTick) / ((double) (now - windowStart) / 1e9);
      windowStart = now;
      windowTick = played.tick();
    }
  }

  private void publish() { // A short seek shows only where it ends.
    if (!seeking() || System.nanoTime() > quietUntil) {
      watcher.show(played, reached, goal, obeyed);
    }
  }
}
