package hubbub.experiment;

import hubbub.dynamics.Ticks;
import hubbub.text.BadInputException;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * Plays a simulation on its own thread, paced to a speed. It never waits for whoever is watching,
 * and when it cannot keep up it slows down rather than falling behind. Any thread may command it.
 */
public final class Runner implements AutoCloseable {
  private static final long REST = TimeUnit.MILLISECONDS.toNanos(7);
  private static final long SLICE = TimeUnit.MILLISECONDS.toNanos(10);
  private static final long SPEED_WINDOW = TimeUnit.MILLISECONDS.toNanos(700);
  private static final long QUIET_SEEK = TimeUnit.MILLISECONDS.toNanos(150);
  private static final double MOST_BACKLOG_SECONDS = 0.25;

  private final BlockingQueue<Runnable> commands = new LinkedBlockingQueue<>();
  private final Consumer<Status> watcher;
  private final Consumer<Throwable> failures;
  private final Thread thread = new Thread(this::loop, "hubbub-simulation");

  // The rest belongs to the thread.
  private Simulation simulation;
  private boolean playing;
  private double speed = View.STANDARD.speed();
  private double due;
  private long goal;
  private long stride = 1;
  private long obeyed;
  private long clock;
  private long quietUntil;
  private long windowStart;
  private long windowTick;
  private double reached;

  /**
   * The newest state.
   *
   * @param speed the time units a second really reached
   * @param goal the tick being sought; reached once it is no later than the moment's
   * @param obeyed how many commands have taken effect, in the order given
   */
  public record Status(Moment moment, double speed, long goal, long obeyed) {
    public boolean isSeeking() {
      return goal > moment.tick();
    }
  }

  /** Starts paused. The watcher and the failure handler are called on the runner's thread. */
  public Runner(Simulation simulation, Consumer<Status> watcher, Consumer<Throwable> failures) {
    this.simulation = simulation;
    this.watcher = watcher;
    this.failures = failures;
    thread.setDaemon(true);
    thread.start();
  }

  /** Takes over another simulation. */
  public void replace(Simulation other) {
    commands.add(
        () -> {
          simulation = other;
          goal = 0;
          restartClocks();
        });
  }

  public void apply(Change change) {
    commands.add(
        () -> {
          goal = 0;
          simulation.apply(change);
        });
  }

  /** Also gives up a seek. */
  public void setPlaying(boolean value) {
    commands.add(
        () -> {
          playing = value;
          goal = value ? goal : 0;
          restartClocks();
        });
  }

  /** Time units a second; infinite for flat out. */
  public void setSpeed(double value) {
    commands.add(
        () -> {
          speed = value;
          restartClocks();
        });
  }

  /** Goes to a tick as fast as it can. Later changes stay until another is made. */
  public void seek(long tick) {
    commands.add(() -> aimAt(tick));
  }

  public void step(long ticks) {
    commands.add(() -> aimAt(Math.max(goal, simulation.tick()) + ticks));
  }

  @Override
  public void close() {
    thread.interrupt();
  }

  private void aimAt(long tick) {
    goal = Math.max(0, tick);
    simulation.rewindToward(goal);
    quietUntil = System.nanoTime() + QUIET_SEEK;
    restartClocks();
  }

  private void restartClocks() {
    clock = System.nanoTime();
    windowStart = clock;
    windowTick = simulation.tick();
    due = (double) windowTick;
    reached = playing && Double.isFinite(speed) ? Math.min(speed, reached) : 0;
  }

  private void loop() {
    long rest = Long.MAX_VALUE;
    try {
      while (!Thread.currentThread().isInterrupted()) {
        Runnable command = commands.poll(rest, TimeUnit.NANOSECONDS);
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
        boolean behind = seeking() || (playing && simulation.tick() < (long) due);
        rest = behind ? 0 : playing ? REST : Long.MAX_VALUE;
      }
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }

  private void attempt(Runnable action) {
    try {
      action.run();
    } catch (BadInputException refusal) {
      goal = 0;
      failures.accept(refusal);
    } catch (RuntimeException | OutOfMemoryError failure) {
      playing = false;
      goal = 0;
      failures.accept(failure);
    }
  }

  private boolean seeking() {
    return simulation.tick() < goal;
  }

  private void work() {
    long before = simulation.tick();
    if (seeking()) {
      advanceToward(goal);
      restartClocks();
    } else if (playing) {
      long now = System.nanoTime();
      double rate = Math.min(speed, 1e9) * Ticks.PER_TIME_UNIT;
      double most = (double) before + 1 + rate * MOST_BACKLOG_SECONDS;
      due = Math.min(due + rate * (double) (now - clock) / 1e9, most);
      clock = now;
      advanceToward((long) due);
      measureSpeed();
    }
    if (simulation.tick() != before) {
      publish();
    }
  }

  // Strides grow until they take about a millisecond, so that commands are never kept waiting.
  private void advanceToward(long tick) {
    long now = System.nanoTime();
    long deadline = now + SLICE;
    while (simulation.tick() < tick && now < deadline && commands.isEmpty()) {
      long taken = Math.min(stride, tick - simulation.tick());
      simulation.goTo(simulation.tick() + taken);
      long started = now;
      now = System.nanoTime();
      stride = now - started < SLICE / 20 ? Math.max(stride, 2 * taken) : Math.max(1, taken / 2);
    }
  }

  private void measureSpeed() {
    long now = System.nanoTime();
    if (now - windowStart > SPEED_WINDOW) {
      reached = Ticks.time(simulation.tick() - windowTick) / ((double) (now - windowStart) / 1e9);
      windowStart = now;
      windowTick = simulation.tick();
    }
  }

  private void publish() {
    // A short seek shows only where it ends.
    if (!seeking() || System.nanoTime() > quietUntil) {
      watcher.accept(new Status(simulation.moment(), reached, goal, obeyed));
    }
  }
}
