package hubbub.experiment;

import java.util.ArrayList;
import java.util.List;

/**
 * Plays a scenario on the caller's thread. The window, the commands, sweeps and movies all run
 * through it, so the same scenario gives them the same trajectory.
 */
public final class Simulation {
  private final Checkpoints checkpoints;
  private Scenario scenario;
  private RunState state;
  private History history;

  public Simulation(Scenario scenario) {
    this.scenario = scenario;
    state = new RunState(scenario);
    history = History.of(state);
    checkpoints = new Checkpoints(state);
    applyDueChanges();
  }

  /** The scenario so far, with the changes made through {@link #apply}. */
  public Scenario scenario() {
    return scenario;
  }

  public long tick() {
    return state.tick;
  }

  /** The order parameter R, without the cost of a whole {@link #moment()}. */
  public double order() {
    return Math.min(1, state.model.meanField().abs());
  }

  public Moment moment() {
    return new Moment(
        scenario,
        state.tick,
        state.network,
        state.parameters,
        state.solver,
        state.model.snapshot(),
        history,
        state.steadySince,
        state.partitionsSince,
        state.visits.all(state.parameters, state.solver.level()),
        state.caption);
  }

  /** Goes to a tick, ahead or behind. */
  public void goTo(long tick) {
    rewindToward(tick);
    while (state.tick < tick) {
      long nextSample = History.sampleFrom(state.tick + 1) * History.TICKS_PER_SAMPLE;
      long stop = Math.min(Math.min(tick, nextSample), nextChangeTick());
      state.model.advance(stop - state.tick);
      state.tick = stop;
      if (stop == nextSample) {
        sample();
      }
      applyDueChanges();
    }
  }

  /** Goes back to the last checkpoint at or before a tick that lies behind. */
  void rewindToward(long tick) {
    if (tick < state.tick) {
      state = checkpoints.restore(Math.max(0, tick));
      history = history.before(state.tick / History.TICKS_PER_SAMPLE);
      history = history.plus(state);
      applyDueChanges();
    }
  }

  /** Makes a change now and keeps it in the scenario, in place of all that were still to come. */
  public void apply(Change change) {
    state.apply(change);
    List<Change.Timed> changes = new ArrayList<>(scenario.changes().subList(0, state.applied));
    if (!changes.isEmpty() && supersedes(change, changes.get(changes.size() - 1))) {
      changes.remove(changes.size() - 1);
    }
    changes.add(new Change.Timed(state.tick, change));
    state.applied = changes.size();
    scenario = scenario.withChanges(changes);
  }

  // Dragging a slider while paused leaves one change, not hundreds.
  private boolean supersedes(Change change, Change.Timed last) {
    return last.tick() == state.tick
        && change instanceof Change.SetParameter now
        && last.change() instanceof Change.SetParameter before
        && now.parameter() == before.parameter();
  }

  private void sample() {
    history = history.plus(state);
    if (state.tick - state.steadySince > Visits.SETTLING) {
      state.visits = state.visits.plus(history.order(history.end() - 1, History.GLOBAL));
    }
    state.glide();
    if (state.tick % Checkpoints.INTERVAL == 0) {
      checkpoints.add(state);
    }
  }

  private long nextChangeTick() {
    List<Change.Timed> changes = scenario.changes();
    return state.applied < changes.size() ? changes.get(state.applied).tick() : Long.MAX_VALUE;
  }

  private void applyDueChanges() {
    while (nextChangeTick() <= state.tick) {
      state.apply(scenario.changes().get(state.applied).change());
      state.applied++;
    }
  }
}
