package hubbub.experiment;

import hubbub.dynamics.Ticks;
import java.util.ArrayList;
import java.util.List;

/** Copies of earlier states to rewind to: dense near the present, sparse long ago, and bounded. */
final class Checkpoints {
  static final long INTERVAL = Ticks.of(50);

  private static final int NODE_BUDGET = 2_000_000;

  private final List<RunState> states = new ArrayList<>();
  private final int most;

  Checkpoints(RunState start) {
    most = Math.max(2, Math.min(32, NODE_BUDGET / start.network.nodeCount()));
    states.add(new RunState(start));
  }

  void add(RunState state) {
    if (states.size() == most) {
      states.remove(leastMissed(state.tick));
    }
    states.add(new RunState(state));
  }

  // The checkpoint to drop: the one whose removal leaves the smallest interval between its
  // neighbours, relative to its age. The first is never dropped.
  private int leastMissed(long now) {
    int least = 1;
    double smallest = Double.POSITIVE_INFINITY;
    for (int index = 1; index < states.size(); index++) {
      long next = index + 1 < states.size() ? states.get(index + 1).tick : now;
      double gap = (double) (next - states.get(index - 1).tick) / (now - states.get(index).tick);
      if (gap < smallest) {
        smallest = gap;
        least = index;
      }
    }
    return least;
  }

  /** The last state at or before the tick. Later ones are forgotten. */
  RunState restore(long tick) {
    states.removeIf(state -> state.tick > tick);
    return new RunState(states.get(states.size() - 1));
  }
}
