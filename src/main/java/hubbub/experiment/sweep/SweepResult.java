package hubbub.experiment.sweep;

import hubbub.dynamics.Solver;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A sweep with what has been measured of it so far.
 *
 * @param points by number; one that has not begun is absent
 * @param carried in an unfinished loop, the phases that its last finished point left
 * @param solverVersion the {@link Solver#VERSION} that measured the points
 */
public record SweepResult(
    Sweep sweep, SortedMap<Integer, Measurement> points, List<Float> carried, int solverVersion) {

  public SweepResult {
    points = Collections.unmodifiableSortedMap(new TreeMap<>(points));
    carried = List.copyOf(carried);
  }

  public static SweepResult empty(Sweep sweep) {
    return new SweepResult(sweep, new TreeMap<>(), List.of(), sweep.scenario().solver().version());
  }

  public SortedMap<Integer, Measurement> finished() {
    SortedMap<Integer, Measurement> finished = new TreeMap<>(points);
    finished.values().removeIf(point -> !point.finished());
    return finished;
  }

  public boolean isComplete() {
    return finished().size() == sweep.course().points();
  }

  /** Whether further points would belong with the ones measured. */
  public boolean canResume() {
    return solverVersion == sweep.scenario().solver().version();
  }
}
