package hubbub.experiment;

import hubbub.dynamics.Parameters;
import hubbub.dynamics.Snapshot;
import hubbub.dynamics.Solver;
import hubbub.dynamics.Start;
import hubbub.dynamics.Ticks;
import hubbub.network.Network;
import java.util.List;

/**
 * A run at one tick, with all that a view shows. The network, parameters and solver are those now
 * in force; the scenario's are those of the start.
 *
 * @param steadySince the tick of the last change that touched the dynamics
 * @param partitionsSince the tick since which the history's partitions are the present ones
 * @param visits the means measured with the present influencers
 */
public record Moment(
    Scenario scenario,
    long tick,
    Network network,
    Parameters parameters,
    Solver solver,
    Snapshot snapshot,
    History history,
    long steadySince,
    long partitionsSince,
    List<Visit> visits,
    String caption) {

  /** The running mean looks back this far at most. */
  public static final double MEAN_SPAN = 100;

  public double time() {
    return Ticks.time(tick);
  }

  /** The mean of R over the last {@link #MEAN_SPAN}, or since the last change if that is later. */
  public double runningMean() {
    return meanOrder(Math.max(steadySince, tick - Ticks.of(MEAN_SPAN)), tick);
  }

  /** The mean of R between two ticks, as far as the history holds them; else the present R. */
  public double meanOrder(long fromTick, long toTick) {
    long from = Math.max(history.first(), History.sampleFrom(fromTick));
    long to = Math.min(history.end(), History.sampleFrom(toTick + 1));
    double sum = 0;
    for (long sample = from; sample < to; sample++) {
      sum += history.order(sample, History.GLOBAL);
    }
    return to > from ? sum / (double) (to - from) : snapshot.order();
  }

  /** A new run with the settings now in force, a random start and no timed changes. */
  public Scenario afresh() {
    return new Scenario(
        scenario.title(),
        network,
        parameters,
        solver.withVersion(Solver.VERSION),
        Start.RANDOM,
        scenario.seed(),
        List.of());
  }
}
