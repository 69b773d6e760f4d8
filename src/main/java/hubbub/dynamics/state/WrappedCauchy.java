package hubbub.dynamics.state;

import hubbub.dynamics.numeric.ComplexArray;
import hubbub.dynamics.numeric.PhaseTable;
import java.util.Arrays;

/**
 * Follower phases that represent given mean-fields. Each follower has a fixed base point on the
 * unit circle, and a Möbius map moves a partition's points into a wrapped Cauchy distribution.
 * Immutable.
 */
public final class WrappedCauchy {
  private static final int MOST_CORRECTIONS = 40;
  private static final double TOLERANCE = 1e-5;

  private final NodeRoles roles;
  private final ComplexArray basePhasors;

  public WrappedCauchy(NodeRoles roles, NodeDraws draws) {
    this.roles = roles;
    int[] followers = roles.followers();
    basePhasors = new ComplexArray(roles.nodeCount());
    long[] keys = new long[followers.length];
    Arrays.setAll(
        keys, i -> ((long) (draws.place(followers[i]) * 0x1p31) << Integer.SIZE) | followers[i]);
    for (int partition = 0; partition < roles.partitionCount(); partition++) {
      int first = roles.starts()[partition];
      int size = roles.size(partition);
      Arrays.sort(keys, first, first + size);
      double offset = draws.phase(followers[first]);
      for (int base = 0; base < size; base++) {
        basePhasors.setPhase(
            (int) keys[first + base], PhaseTable.phase(offset + 2 * Math.PI * base / size));
      }
    }
  }

  /**
   * Phasors by node, with the influencers' left to fill in. Each partition has its given mean, but
   * a lone follower can only have it on average.
   */
  public ComplexArray phasors(MeanFields fields) {
    ComplexArray nodes = basePhasors.copy();
    for (int partition = 0; partition < fields.count(); partition++) {
      double re = fields.re[partition];
      double im = fields.im[partition];
      if (roles.size(partition) == 2) {
        placePair(nodes, partition, re, im);
      } else {
        double shrink = Math.min(1, (1 - 1e-9) / Math.sqrt(re * re + im * im));
        gather(nodes, partition, re * shrink, im * shrink);
        int corrections = roles.size(partition) == 1 ? 0 : MOST_CORRECTIONS;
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
      int first = roles.starts()[partition];
      nodes.set(roles.followers()[first], re - side * im, im + side * re);
      nodes.set(roles.followers()[first + 1], re + side * im, im - side * re);
    }
  }

  /** Maps each z to (z + a)/(1 + āz), which on the circle is the direction of z̄(z + a)². */
  private void gather(ComplexArray nodes, int partition, double re, double im) {
    for (int i = roles.starts()[partition]; i < roles.starts()[partition + 1]; i++) {
      int node = roles.followers()[i];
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

  /**
   * A finite sample misses the wanted mean. Takes one Newton step toward it, or returns false once
   * there.
   */
  private boolean correct(ComplexArray nodes, int partition, double re, double im) {
    double weight = 1.0 / roles.size(partition);
    double missRe = re;
    double missIm = im;
    double squareRe = 0;
    double squareIm = 0;
    for (int i = roles.starts()[partition]; i < roles.starts()[partition + 1]; i++) {
      double x = nodes.re[roles.followers()[i]];
      double y = nodes.im[roles.followers()[i]];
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
