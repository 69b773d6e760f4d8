package hubbub.experiment.sweep;

import hubbub.dynamics.Parameter;
import hubbub.dynamics.Parameters;
import hubbub.dynamics.Ticks;
import hubbub.experiment.History;
import hubbub.experiment.Scenario;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import java.util.List;

/**
 * All that fixes a sweep's results. Every point has the scenario's seed, so the followers keep
 * their frequencies along the curve, and a single run can repeat any fresh point.
 *
 * @param scenario how each point begins; its timed changes are left out
 * @param settling the time dropped at each point
 * @param duration the time measured at each point
 */
public record Sweep(Scenario scenario, SweepPath course, double settling, double duration) {
  private static final double LONGEST = 1e9;

  public Sweep {
    scenario = scenario.withChanges(List.of());
    settling = checkedSettling(settling);
    duration = checkedDuration(duration);
  }

  public static double checkedSettling(double time) {
    return checked("sweep.bad-transient", time, 0);
  }

  public static double checkedDuration(double time) {
    return checked("sweep.bad-duration", time, 1);
  }

  private static double checked(String key, double time, double shortest) {
    if (!(time >= shortest && time <= LONGEST)) {
      throw Texts.refusal(key, Numbers.significant(time, 9));
    }
    return time + 0.0;
  }

  public Sweep withSolverVersion(int version) {
    return new Sweep(
        scenario.with(scenario.solver().withVersion(version)), course, settling, duration);
  }

  public Parameters parameters(int point) {
    return course.at(point, scenario.parameters());
  }

  public boolean varies(Parameter parameter) {
    return course.axes().stream().anyMatch(axis -> axis.parameter() == parameter);
  }

  /** How often R is read at each point. */
  public long samples() {
    return Ticks.of(duration) / History.TICKS_PER_SAMPLE;
  }

  long ticks() {
    return Ticks.of(settling) + samples() * History.TICKS_PER_SAMPLE;
  }
}
