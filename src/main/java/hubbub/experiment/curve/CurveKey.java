package hubbub.experiment.curve;

import hubbub.dynamics.Level;
import hubbub.dynamics.Parameter;
import hubbub.dynamics.Parameters;
import hubbub.dynamics.Solver;
import hubbub.experiment.Moment;
import hubbub.experiment.Scenario;
import hubbub.network.Network;
import java.util.Map;

/** All that a resonance curve depends on. The common q is what varies, so it is kept as 0. */
public record CurveKey(Network network, Parameters parameters, Level level, long seed) {
  public CurveKey {
    parameters = parameters.with(Parameter.Q, 0);
  }

  /** For the settings now in force. */
  public static CurveKey of(Moment moment) {
    return new CurveKey(
        moment.network(), moment.parameters(), moment.solver().level(), moment.scenario().seed());
  }

  /** For the settings at the start. */
  public static CurveKey of(Scenario scenario) {
    return new CurveKey(
        scenario.network(), scenario.parameters(), scenario.solver().level(), scenario.seed());
  }

  Scenario scenario() {
    return Scenario.of("", network)
        .with(parameters)
        .with(Solver.STANDARD.with(level))
        .withSeed(seed);
  }

  /** Whether any influencer takes the common q. */
  boolean hasCommonNoise() {
    return network.influencers().stream()
        .anyMatch(node -> !parameters.own().getOrDefault(node, Map.of()).containsKey(Parameter.Q));
  }
}
