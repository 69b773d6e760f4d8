package hubbub.ui.session;

import hubbub.experiment.Change;
import hubbub.experiment.Experiment;
import hubbub.experiment.Scenario;
import java.util.List;
import java.util.OptionalLong;
import java.util.UUID;

/**
 * All that is needed to come back to a live run.
 *
 * @param id stays the same through changes, rewinds and undo; every other load gets a new one
 * @param opened the run as it was loaded
 * @param experiment the run with its changes, as long as the furthest tick that it has reached
 * @param tick where it stands
 */
public record RunCopy(UUID id, Experiment opened, Experiment experiment, long tick) {
  /** A new run, at its start. */
  public static RunCopy of(Experiment experiment) {
    return new RunCopy(UUID.randomUUID(), experiment, experiment, 0);
  }

  /**
   * The tick of the change that turned this run's scenario into another, if that dropped a part of
   * the run.
   */
  OptionalLong cutBy(Scenario changed) {
    List<Change.Timed> before = experiment.scenario().changes();
    List<Change.Timed> after = changed.changes();
    if (after.isEmpty() || after.equals(before)) {
      return OptionalLong.empty();
    }
    int same = 0;
    while (same < Math.min(before.size(), after.size() - 1)
        && before.get(same).equals(after.get(same))) {
      same++;
    }
    long at = after.get(same).tick();
    long end =
        Math.max(experiment.length(), before.isEmpty() ? 0 : before.get(before.size() - 1).tick());
    return at < end ? OptionalLong.of(at) : OptionalLong.empty();
  }

  RunCopy at(long other) {
    return new RunCopy(id, opened, experiment, other);
  }
}
