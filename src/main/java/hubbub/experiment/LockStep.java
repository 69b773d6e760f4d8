package hubbub.experiment;

import java.util.List;

/** Plays all the runs of a comparison on the caller's thread, keeping them at one tick. */
public final class LockStep {
  private final List<Simulation> simulations;

  public LockStep(Comparison comparison) {
    simulations = comparison.runs().stream().map(run -> new Simulation(run.scenario())).toList();
  }

  public long tick() {
    return simulations.get(0).tick();
  }

  /** Goes to a tick, ahead or behind. */
  public void goTo(long tick) {
    simulations.forEach(simulation -> simulation.goTo(tick));
  }

  /** Goes quickly back to some tick at or before this one, if it lies behind. */
  public void rewindToward(long tick) {
    simulations.forEach(simulation -> simulation.rewindToward(tick));
    goTo(simulations.stream().mapToLong(Simulation::tick).min().orElseThrow());
  }

  /** One for each run, in the comparison's order. */
  public List<Moment> moments() {
    return simulations.stream().map(Simulation::moment).toList();
  }
}
