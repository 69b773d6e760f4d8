package hubbub.cli.run;

import hubbub.dynamics.Level;
import hubbub.dynamics.Parameters;
import hubbub.experiment.Change;
import hubbub.experiment.Scenario;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What one should know before trusting the result of a run. */
final class RunNotices {
  private RunNotices() {}

  /** For a run that is measured between two ticks. */
  static List<String> of(Scenario scenario, long from, long to) {
    List<String> notices = new ArrayList<>();
    stepWarning(scenario, to).ifPresent(warning -> notices.add(Texts.get("run.warning", warning)));
    if (scenario.solver().level() != Level.NETWORK) {
      Parameters parameters = scenario.parameters();
      if (!scenario.network().isPure()) {
        notices.add(Texts.get("run.impure"));
      }
      if (parameters.followerNoise() > 0) {
        notices.add(Texts.get("run.total-spread", Numbers.brief(parameters.totalSpread())));
      }
    }
    if (scenario.changes().stream().anyMatch(timed -> disturbs(timed, from, to))) {
      notices.add(Texts.get("run.unsteady"));
    }
    return notices;
  }

  /** The first warning among the values that the run starts with or is later sent to. */
  private static Optional<String> stepWarning(Scenario scenario, long to) {
    Parameters parameters = scenario.parameters();
    for (Change.Timed timed : scenario.changes()) {
      if (timed.tick() >= to || scenario.solver().stepWarning(parameters).isPresent()) {
        break;
      }
      parameters = timed.change().appliedTo(parameters);
    }
    return scenario.solver().stepWarning(parameters);
  }

  private static boolean disturbs(Change.Timed timed, long from, long to) {

    return !(timed.change() instanceof Change.Caption)
        && timed.endTick() > from
        && timed.tick() < to;
  }
}
