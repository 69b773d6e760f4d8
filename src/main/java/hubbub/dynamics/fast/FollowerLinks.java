package hubbub.dynamics.fast;

import hubbub.dynamics.numeric.ComplexArray;
import hubbub.dynamics.numeric.PackedMatrix;
import hubbub.dynamics.numeric.SparseMatrix;
import hubbub.network.Network;
import java.util.Arrays;

/**
 * The followers' input from other followers. It changes slowly and costs the most, so it is summed
 * only every few steps, and extrapolated to the middle of the interval for which it is held.
 */
final class FollowerLinks {
  private static final int STEPS_HELD = 5;

  private final PackedMatrix shares;
  private ComplexArray latest;
  private ComplexArray held;
  private int stepsLeft;

  FollowerLinks(Network network, int[] nodes, ComplexArray phasors) {
    int[] places = new int[network.nodeCount()];
    Arrays.fill(places, -1);
    for (int follower = 0; follower < nodes.length; follower++) {
      places[nodes[follower]] = follower;
    }
    shares = PackedMatrix.of(SparseMatrix.shares(network.inputs(), nodes, node -> places[node]));
    latest = new ComplexArray(exist() ? nodes.length : 0);
    held = latest.copy();
    if (exist()) {
      shares.multiply(phasors, latest);
    }
  }

  FollowerLinks(FollowerLinks other) {
    shares = other.shares;
    latest = other.latest.copy();
    held = other.held.copy();
    stepsLeft = other.stepsLeft;
  }

  boolean exist() {
    return !shares.isEmpty();
  }

  /** The input for the step that begins with these phasors. */
  ComplexArray next(ComplexArray phasors) {
    if (exist() && stepsLeft-- == 0) {
      stepsLeft = STEPS_HELD - 1;
      ComplexArray earlier = latest;
      latest = held;
      held = earlier;
      shares.multiply(phasors, latest);
      held.extrapolateThrough(latest);
    }
    return held;
  }
}
