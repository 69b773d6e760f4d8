package hubbub.experiment.sweep;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which point is advanced next, and what the points have given. Not thread-safe. */
final class PointScheduler {
  private final SweepResult earlier;
  private final boolean chained;
  private final int mostOpen;
  private final double[] costs;
  private final double wholeCost;
  private final long[] ticks;
  private final SortedMap<Integer, Measurement> points;
  private final Deque<Integer> waiting = new ArrayDeque<>();
  private final Queue<PointRun> resting =
      new PriorityQueue<>(Comparator.comparingLong(PointRun::tick));
  private List<Float> carried;
  private int open;

  /** No more than {@code mostOpen} points are under way, and so in memory, at once. */
  PointScheduler(SweepResult earlier, int mostOpen) {
    Sweep sweep = earlier.sweep();
    this.earlier = earlier;
    chained = sweep.course() instanceof SweepPath.Loop;
    this.mostOpen = chained ? 1 : mostOpen;
    points = earlier.finished();
    carried = earlier.carried();
    int count = sweep.course().points();
    ticks = new long[count];
    costs =
        IntStream.range(0, count).mapToDouble(point -> CostEstimates.time(sweep, point)).toArray();
    // With the costliest first, the threads run out of work at nearly the same time.
    IntStream.range(0, count)
        .filter(point -> !points.containsKey(point))
        .boxed()
        .sorted(Comparator.comparingDouble(point -> chained ? point : -costs[point]))
        .forEach(waiting::add);
    wholeCost = waiting.stream().mapToDouble(point -> costs[point]).sum();
  }

  boolean isDone() {
    return open == 0 && waiting.isEmpty();
  }

  /** A new point if there is room, else the one that lags most; null if all are being advanced. */
  @Nullable PointRun take() {
    if (open < mostOpen && !waiting.isEmpty()) {
      open++;
      return new PointRun(earlier.sweep(), waiting.remove(), carried);
    }
    return resting.poll();
  }

  /** Takes back a point that was stopped within its round. */
  void giveBack(PointRun run) {
    resting.add(run);
  }

  void giveBack(PointRun run, Measurement measurement) {
    points.put(run.point, measurement);
    ticks[run.point] = run.tick();
    if (!measurement.finished()) {
      resting.add(run);
      return;
    }
    open--;
    if (chained) {
      carried = waiting.isEmpty() ? List.of() : run.phases();
    }
  }

  /** The part done of the work that was left at the start. */
  double progress() {
    if (isDone()) {
      return 1;
    }
    double done = IntStream.range(0, ticks.length).mapToDouble(at -> costs[at] * ticks[at]).sum();
    return done / wholeCost / (double) earlier.sweep().ticks();
  }

  SweepResult result() {
    return new SweepResult(earlier.sweep(), points, carried, earlier.solverVersion());
  }
}
