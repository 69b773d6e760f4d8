package hubbub.network;

import hubbub.network.layout.CloudLayout;
import hubbub.network.layout.ForceLayout;
import hubbub.network.layout.Overlaps;
import hubbub.network.layout.Positions;
import java.util.function.Consumer;

/** Lays a network out, the same way every time. */
public final class Layouts {
  /** Work up to which the finished layout comes so soon that a first one would only flicker. */
  private static final int QUICK = 4000;

  /** Beyond this many nodes each is about a pixel, and overlap does not show. */
  private static final int MOST_DISTINCT = 30_000;

  private static final int STAGES = 8;

  private Layouts() {}

  /**
   * Hands over a first layout at once, then better ones, ending with the finished one. It stops
   * early when its thread is interrupted.
   */
  public static void improve(Network network, Consumer<Layout> stages) {
    Layout last = compute(network, stages);
    if (!Thread.currentThread().isInterrupted()) {
      stages.accept(last);
    }
  }

  /** The last stage of {@link #improve}; if the thread is interrupted, the stage it reached. */
  public static Layout finished(Network network) {
    return compute(network, stage -> {});
  }

  private static Layout compute(Network network, Consumer<Layout> early) {
    if (CloudLayout.suits(network)) {
      return CloudLayout.of(network);
    }
    double work = network.nodeCount() + network.graph().linkCount() / 20.0;
    if (work > QUICK) {
      early.accept(spiral(network.nodeCount()));
    }
    ForceLayout forces = new ForceLayout(network);
    int steps = (int) Math.max(40, Math.min(240, 900 / Math.sqrt(Math.sqrt(work))));
    for (int step = 1; step < steps; step++) {
      if (Thread.currentThread().isInterrupted()) {
        return forces.positions().toLayout();
      }
      forces.step((double) step / steps);
      if (work > QUICK && step % (steps / STAGES) == 0) {
        early.accept(forces.positions().toLayout());
      }
    }
    if (network.nodeCount() <= MOST_DISTINCT) {
      Overlaps.remove(network, forces.positions());
    }
    return forces.positions().toLayout();
  }

  private static Layout spiral(int nodes) {
    Positions positions = new Positions(nodes);
    for (int node = 0; node < nodes; node++) {
      double radius = Math.sqrt(node + 0.5);
      double angle = Positions.GOLDEN_ANGLE * node;
      positions.set(node, Positions.ASPECT * radius * Math.cos(angle), radius * Math.sin(angle));
    }
    return positions.toLayout();
  }
}
