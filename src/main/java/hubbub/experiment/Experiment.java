package hubbub.experiment;

import java.util.List;

/**
 * A scenario with how it is shown: what is saved and opened.
 *
 * @param length the ticks that it had run when saved; 0 if it has no set end
 * @param notices what the user should be told on opening it
 */
public record Experiment(Scenario scenario, View view, long length, List<String> notices) {
  public Experiment {
    notices = List.copyOf(notices);
  }

  public static Experiment of(Scenario scenario) {
    return new Experiment(scenario, View.STANDARD, 0, List.of());
  }

  public Experiment with(Scenario other) {
    return new Experiment(other, view, length, notices);
  }
}
