package hubbub.dynamics;

import hubbub.network.Network;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * All that a model is made from.
 *
 * @param stream which of the seed's streams of noise to use
 * @param phaseOf each node's first phase, in radians
 */
record Origin(
    Network network,
    Members members,
    Parameters parameters,
    Draws draws,
    long stream,
    IntToDoubleFunction phaseOf) {

  Noise noise() {
    return draws.noise(stream);
  }

  long[] phases(int[] nodes) {
    long[] phases = new long[nodes.length];
    Arrays.setAll(phases, i -> Circle.phase(phaseOf.applyAsDouble(nodes[i]) % (2 * Math.PI)));
    return phases;
  }

  Field phasors(int[] nodes) {
    long[] phases = phases(nodes);
    Field phasors = new Field(nodes.length);
    for (int i = 0; i < nodes.length; i++) {
      phasors.setPhase(i, phases[i]);
    }
    return phasors;
  }

  MeanFields meanFields() {
    return MeanFields.of(members, phasors(members.allNodes()));
  }
}
