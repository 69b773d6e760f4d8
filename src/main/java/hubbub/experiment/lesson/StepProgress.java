package hubbub.experiment.lesson;

import hubbub.dynamics.Level;
import hubbub.dynamics.Parameter;
import hubbub.dynamics.Parameters;
import hubbub.experiment.Change;
import hubbub.experiment.Moment;
import hubbub.experiment.Scenario;
import java.util.ArrayList;
import java.util.List;

/** Compares a live run, which the student is free to change, with a lesson's step. */
public final class StepProgress {
  /** A slider cannot be dragged to an exact value. */
  private static final double NEAR = 0.05;

  private StepProgress() {}

  /** Whether the run is the step's scene, with nothing done to it. */
  public static boolean isUntouched(Step step, Moment moment) {
    return moment.scenario().equals(step.scene().scenario())
        && !(step.trial().isPlaying() && moment.tick() > 0);
  }

  /** Whether the run began as the scene, has had the trial, and has no other setting changed. */
  public static boolean isTried(Step step, Moment moment) {
    Scenario scene = step.scene().scenario();
    List<Change> made = moment.scenario().changes().stream().map(Change.Timed::change).toList();
    List<Change> wanted = step.trial().changes();
    if (step.trial().isPlaying()) {
      return moment.tick() > 0 && moment.scenario().equals(scene);
    }
    return moment.scenario().withChanges(scene.changes()).equals(scene)
        && !moment.scenario().equals(scene)
        && wanted.stream().allMatch(change -> isSetting(change) || made.contains(change))
        && hasSettingsOfTrial(step, moment);
  }

  /** Whether the explanation is about the network, parameters and level now in force. */
  public static boolean isExplained(Step step, Moment moment) {
    return moment.scenario().equals(step.demonstration().scenario())
        || hasSettingsOfTrial(step, moment);
  }

  private static boolean isSetting(Change change) {
    return change instanceof Change.SetParameter
        || change instanceof Change.SetOwn
        || change instanceof Change.SetLevel;
  }

  private static boolean hasSettingsOfTrial(Step step, Moment moment) {
    Scenario scene = step.scene().scenario();
    List<Change> changes = new ArrayList<>();
    scene.changes().forEach(timed -> changes.add(timed.change()));
    changes.addAll(step.trial().changes());
    Parameters parameters = scene.parameters();
    Level level = scene.solver().level();
    List<Integer> influencers = scene.network().influencers();
    for (Change change : changes) {
      parameters = change.appliedTo(parameters);
      if (change instanceof Change.SetLevel set) {
        level = set.level();
      } else if (change instanceof Change.SetInfluencers set) {
        influencers = set.nodes();
      }
    }
    return moment.network().graph().equals(scene.network().graph())
        && moment.network().influencers().equals(influencers)
        && moment.solver().level() == level
        && areNear(moment.parameters(), parameters, influencers);
  }

  private static boolean areNear(Parameters present, Parameters wanted, List<Integer> influencers) {
    for (Parameter parameter : Parameter.values()) {
      if (!isNear(present.get(parameter), wanted.get(parameter))) {
        return false;
      }
      for (int node : influencers) {
        if (!isNear(present.get(parameter, node), wanted.get(parameter, node))) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean isNear(double present, double wanted) {
    return Math.abs(present - wanted) <= NEAR * Math.abs(wanted);
  }
}
