package hubbub.experiment.sweep;

import hubbub.dynamics.Parameter;
import hubbub.dynamics.Parameters;
import hubbub.dynamics.Solver;
import hubbub.dynamics.influencer.Influencers;
import hubbub.experiment.Change;
import hubbub.experiment.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Moves a scenario to the newest solver, where that changes none of its numbers. */
public final class SolverUpgrade {
  private SolverUpgrade() {}

  public static Scenario ifSame(Scenario scenario) {
    return differs(scenario)
        ? scenario
        : scenario.with(scenario.solver().withVersion(Solver.VERSION));
  }

  // A ramp may meet another one midway, so every parameter is taken at its highest.
  private static boolean differs(Scenario scenario) {
    Parameters highest = scenario.parameters();
    List<Map<Parameter, Double>> own = new ArrayList<>(highest.own().values());
    boolean captioned = false;
    for (Change.Timed timed : scenario.changes()) {
      Change change = timed.change();
      captioned |= change instanceof Change.Caption;
      if (captioned
          && (change instanceof Change.Scramble
              || change instanceof Change.SetLevel
              || change instanceof Change.SetInfluencers)) {
        return true;
      }
      if (change instanceof Change.SetOwn set) {
        own.add(set.values());
      }
      for (Parameter parameter : Parameter.values()) {
        highest = raised(highest, parameter, change.appliedTo(highest).get(parameter));
      }
    }
    for (Map<Parameter, Double> values : own) {
      for (Map.Entry<Parameter, Double> value : values.entrySet()) {
        highest = raised(highest, value.getKey(), value.getValue());
      }
    }
    return Influencers.takeShortcut(highest.keepingOwn(List.of()), new int[1]);
  }

  private static Parameters raised(Parameters at, Parameter parameter, double value) {
    return at.with(parameter, Math.max(value, at.get(parameter)));
  }
}
