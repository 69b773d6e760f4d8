package hubbub.experiment;

import hubbub.dynamics.Ticks;
import hubbub.threads.PacedPlayer;
import hubbub.threads.Playable;
import java.util.function.Consumer;

/**
 * Plays a simulation on its own thread, paced to a speed. It never waits for whoever is watching,
 * and when it cannot keep up it slows down rather than falling behind. Any thread may command it.
 */
public final class Runner implements AutoCloseable {
  private final PacedPlayer<Played> player;

  private record Played(Simulation simulation) implements Playable {
    @Override
    public long tick() {
      return simulation.tick();
    }

    @Override
    public void goTo(long tick) {
      simulation.goTo(tick);
    }

    @Override
    public void rewindToward(long tick) {
      simulation.rewindToward(tick);
    }
  }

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
    player =
        new PacedPlayer<>(
            "simulation",
            new Played(simulation),
            View.STANDARD.speed() * Ticks.PER_TIME_UNIT,
            (played, speed, goal, obeyed) ->
                watcher.accept(
                    new Status(played.simulation().moment(), speed * Ticks.time(1), goal, obeyed)),
            failures);
  }

  /** Takes over another simulation. */
  public void replace(Simulation other) {
    player.replace(new Played(other));
  }

  public void apply(Change change) {
    player.change(played -> played.simulation().apply(change));
  }

  /** Pausing also gives up a seek. */
  public void setPlaying(boolean value) {
    player.setPlaying(value);
  }

  /** Time units a second; infinite for flat out. */
  public void setSpeed(double value) {
    player.setSpeed(value * Ticks.PER_TIME_UNIT);
  }

  /** Goes to a tick as fast as it can. Later changes stay until another is made. */
  public void seek(long tick) {
    player.seek(tick);
  }

  public void step(long ticks) {
    player.step(ticks);
  }

  @Override
  public void close() {
    player.close();
  }
}
