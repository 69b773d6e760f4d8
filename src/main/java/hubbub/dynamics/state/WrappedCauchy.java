package hubbub.dynamics.state;

import hubbub.dynamics.numeric.ComplexArray;
import hubbub.dynamics.numeric.PhaseTable;
import java.util.Arrays;

/**
 * Follower phases that stand for given mean-fields. Each follower has a fixed seat on the circle,
 * and a Möbius map gathers the seats of a partition into a wrapped Cauchy distribution. Immutable.
 */
public final class WrappedCauchy {
  private static final int MOST_CORRECTIONS = 40;
  private static final double TOLERANCE = 1e-5;

  private final NodeRoles members;
  private final ComplexArray seats;

  public WrappedCauchy(NodeRoles members, NodeDraws draws) {
    this.members = members;
    int[] followers = members.followers();
    seats = new ComplexArray(members.nodeCount());
    long[] keys = new long[followers.length];
    Arrays.setAll(
        keys, i -> ((long) (draws.place(followers[i]) * 0x1p31) << Integer.SIZE) | followers[i]);
    for (int partition = 0; partition < members.partitionCount(); partition++) {
      int first = members.starts()[partition];
      int size = members.size(partition);
      Arrays.sort(keys, first, first + size);
      double offset = draws.phase(followers[first]);
      for (int seat = 0; seat < size; seat++) {
        seats.setPhase(
            (int) keys[first + seat], PhaseTable.phase(offset + 2 * Math.PI * seat / size));
      }
    }
  }

  /**
   * Phasors by node, with the influencers' left to fill in. Each partition has its given mean, but
   * a lone follower can only have it on average.
   */
  public ComplexArray phasors(MeanFields fields) {
    ComplexArray nodes = seats.copy();
    for (int partition = 0; partition < fields.count(); partition++) {
      double re = fields.re[partition];
      double im = fields.im[partition];
      if (members.size(partition) == 2) {
        placePair(nodes, partition, re, im);
      } else {
        double shrink = Math.min(1, (1 - 1e-9) / Math.sqrt(re * re + im * im));
        gather(nodes, partition, re * shrink, im * shrink);
        int corrections = members.size(partition) == 1 ? 0 : MOST_CORRECTIONS;
        while (corrections > 0 && correct(nodes, partition, re, im)) {
          corrections--;
        }
      }
    }
    return nodes;
  }

  private void placePair(ComplexArray nodes, int partition, double re, double im) {
    double square = re * re + im * im;
    if (square > 1e-30) {
      double side = Math.sqrt(Math.max(0, 1 - square) / square);
      int first = members.starts()[partition];
      nodes.set(members.followers()[first], re - side * im, im + side * re);
      nodes.set(members.followers()[first + 1], re + side * im, im - side * re);
    }
  }

  /** Maps each z to (z + a)/(1 + āz), which on the circle is the direction of z̄(z + a)². */
  private void gather(ComplexArray nodes, int partition, double re, double im) {
    for (int i = members.starts()[partition]; i < members.starts()[partition + 1]; i++) {
      int node = members.followers()[i];
      double x = nodes.re[node] + re;
      double y = nodes.im[node] + im;
      double newRe = (x * x - y * y) * nodes.re[node] + 2 * x * y * nodes.im[node];
      double newIm = 2 * x * y * nodes.re[node] - (x * x - y * y) * nodes.im[node];
      double length = Math.sqrt(newRe * newRe + newIm * newIm);
      if (length > 0) {
        nodes.set(node, newRe / length, newIm / length);
      }
    }
  }

  /** A few seats miss the mean. Takes one Newton step toward it, or returns false once there. */
  private boolean correct(ComplexArray nodes, int partition, double re, double im) {
    double weight = 1.0 / members.size(partition);
    double missRe = re;
    double missIm = im;
    double squareRe = 0;
    double squareIm = 0;
    for (int i = members.starts()[partition]; i < members.starts()[partition + 1]; i++) {
      double x = nodes.re[members.followers()[i]];
      double y = nodes.im[members.followers()[i]];
      missRe -= weight * x;
      missIm -= weight * y;
      squareRe += weight * (x * x - y * y);
      squareIm += weight * 2 * x * y;
    }
    if (missRe * missRe + missIm * missIm < TOLERANCE * TOLERANCE) {
      return false;
    }
    // A small map with parameter a moves the mean by a − ā⟨z²⟩. That is (1 − |⟨z²⟩|)·a along the
    // axis on which the followers lie, and (1 + |⟨z²⟩|)·a across it.
    double square = Math.max(1e-12, Math.sqrt(squareRe * squareRe + squareIm * squareIm));
    double alongRe = (missRe + (squareRe * missRe + squareIm * missIm) / square) / 2;
    double alongIm = (missIm + (squareIm * missRe - squareRe * missIm) / square) / 2;
    double along = Math.max(TOLERANCE, Math.sqrt(alongRe * alongRe + alongIm * alongIm));
    double yielding = Math.max(1 - square, 3 * along);
    gather(
        nodes,
        partition,
        alongRe / yielding + (missRe - alongRe) / (1 + square),
        alongIm / yielding + (missIm - alongIm) / (1 + square));
    return true;
  }
}
