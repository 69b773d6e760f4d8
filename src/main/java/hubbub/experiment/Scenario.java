package hubbub.experiment;

import hubbub.dynamics.Parameters;
import hubbub.dynamics.Solver;
import hubbub.dynamics.Start;
import hubbub.network.Network;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * All that fixes a trajectory: how the run begins, and what is done to it when.
 *
 * @param title what the network is called
 * @param changes in order of time
 */
public record Scenario(
    String title,
    Network network,
    Parameters parameters,
    Solver solver,
    Start start,
    long seed,
    List<Change.Timed> changes) {

  public Scenario {
    changes = changes.stream().sorted(Comparator.comparingLong(Change.Timed::tick)).toList();
  }

  /** The standard parameters, a random start and seed 1. */
  public static Scenario of(String title, Network network) {
    return new Scenario(
        title, network, Parameters.STANDARD, Solver.STANDARD, Start.RANDOM, 1, List.of());
  }

  /** Other influencers from the start. A start prepared for the old partitions becomes random. */
  public Scenario withInfluencers(List<Integer> nodes) {
    Network recast = network.withInfluencers(nodes);
    Start fitting = start instanceof Start.Prepared ? Start.RANDOM : start;
    return new Scenario(
        title, recast, parameters.keepingOwn(nodes), solver, fitting, seed, changesFitting(nodes));
  }

  // Until the influencers are next set, changes aimed at the old ones or their partitions are void.
  private List<Change.Timed> changesFitting(List<Integer> influencers) {
    List<Change.Timed> fitting = new ArrayList<>();
    boolean setAgain = influencers.equals(network.influencers());
    for (Change.Timed timed : changes) {
      Change change = timed.change();
      setAgain |= change instanceof Change.SetInfluencers;
      boolean aimless =
          (change instanceof Change.SetOwn own && !influencers.contains(own.node()))
              || (change instanceof Change.Scramble && !change.equals(Change.Scramble.ALL));
      if (setAgain || !aimless) {
        fitting.add(timed);
      }
    }
    return fitting;
  }

  public Scenario with(Parameters other) {
    return new Scenario(title, network, other, solver, start, seed, changes);
  }

  public Scenario with(Solver other) {
    return new Scenario(title, network, parameters, other, start, seed, changes);
  }

  public Scenario with(Start other) {
    return new Scenario(title, network, parameters, solver, other, seed, changes);
  }

  public Scenario withSeed(long other) {
    return new Scenario(title, network, parameters, solver, start, other, changes);
  }

  public Scenario withChanges(List<Change.Timed> other) {
    return new Scenario(title, network, parameters, solver, start, seed, other);
  }

  /** This scenario with one more change, after any others at that tick. */
  public Scenario plus(long tick, Change change) {
    List<Change.Timed> more = new ArrayList<>(changes);
    more.add(new Change.Timed(tick, change));
    return withChanges(more);
  }
}
