package hubbub.experiment.sweep;

import hubbub.dynamics.Level;
import hubbub.dynamics.Parameters;
import hubbub.dynamics.Scheme;
import hubbub.dynamics.Solver;
import hubbub.network.Network;

/** Rough estimates of a point's time and memory. They affect scheduling only, never a result. */
final class CostEstimates {
  private static final long BYTES_PER_NODE = 200;
  private static final long BYTES_PER_LINK = 32;

  private CostEstimates() {}

  /** In units of one follower's step. Fast or noisy influencers need many small steps. */
  static double time(Sweep sweep, int point) {
    Network network = sweep.scenario().network();
    Solver solver = sweep.scenario().solver();
    boolean nodes = solver.level() == Level.NETWORK;
    if (solver.level() == Level.AVERAGED || (nodes && solver.scheme() == Scheme.PAPER)) {
      return 1;
    }
    Parameters at = sweep.parameters(point);
    double smallSteps = Math.max(1, at.gap() * Math.max(1, Math.max(at.q(), at.lambda())) / 5);
    return (nodes ? network.nodeCount() : 4.0 * network.partitions().count())
        + 4 * smallSteps * network.influencers().size();
  }

  /** How many models of a network fit into a quarter of the heap; at least one. */
  static int modelsThatFit(Network network) {
    long each = BYTES_PER_NODE * network.nodeCount() + BYTES_PER_LINK * network.graph().linkCount();
    long fitting = Runtime.getRuntime().maxMemory() / 4 / each;
    return (int) Math.max(1, Math.min(SweepPath.Grid.MOST_POINTS, fitting));
  }
}
