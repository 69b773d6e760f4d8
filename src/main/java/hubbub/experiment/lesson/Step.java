package hubbub.experiment.lesson;

import hubbub.dynamics.Ticks;
import hubbub.experiment.Change;
import hubbub.experiment.Experiment;
import hubbub.experiment.Scenario;
import java.util.List;
import java.util.Optional;

/**
 * One round of predicting, trying and explaining. Its scene is complete, so nothing that happened
 * in another step can change its outcome.
 *
 * @param text sets the scene in words
 * @param target what to look at
 * @param claims what the words say will happen, in a form that can be checked
 */
public record Step(
    Experiment scene,
    String text,
    Optional<Target> target,
    Optional<Question> question,
    Trial trial,
    String explanation,
    List<Claim> claims) {

  private static final double LOOK_SECONDS = 1;
  private static final double LONGEST_LOOK = 100;

  public Step {
    claims = List.copyOf(claims);
  }

  /** The scene with its trial scheduled, after a short look at how things were before it. */
  public Experiment demonstration() {
    long tick = Ticks.of(Math.min(LONGEST_LOOK, LOOK_SECONDS * scene.view().speed()));
    Scenario scenario = scene.scenario();
    for (Change change : trial.changes()) {
      scenario = scenario.plus(tick, change);
    }
    return scene.with(scenario);
  }
}
