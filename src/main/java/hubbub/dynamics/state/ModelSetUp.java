package hubbub.dynamics.state;

import hubbub.dynamics.Parameters;
import hubbub.dynamics.Solver;
import hubbub.dynamics.numeric.ComplexArray;
import hubbub.dynamics.numeric.Noise;
import hubbub.dynamics.numeric.PhaseTable;
import hubbub.network.Network;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * All that a model is made from.
 *
 * @param stream which of the seed's streams of noise to use
 * @param phaseOf each node's first phase, in radians
 * @param version the solver's
 */
public record ModelSetUp(
    Network network,
    NodeRoles roles,
    Parameters parameters,
    NodeDraws draws,
    long stream,
    IntToDoubleFunction phaseOf,
    int version) {
  public ModelSetUp(
      Network network,
      NodeRoles roles,
      Parameters parameters,
      NodeDraws draws,
      long stream,
      IntToDoubleFunction phaseOf) {
    this(network, roles, parameters, draws, stream, phaseOf, Solver.VERSION);
  }

  public Noise noise() {
    return draws.noise(stream);
  }

  public long[] phases(int[] nodes) {
    long[] phases = new long[nodes.length];
    Arrays.setAll(phases, i -> PhaseTable.phase(phaseOf.applyAsDouble(nodes[i]) % (2 * Math.PI)));
    return phases;
  }

  public ComplexArray phasors(int[] nodes) {
    long[] phases = phases(nodes);
    ComplexArray phasors = new ComplexArray(nodes.length);
    for (int i = 0; i < nodes.length; i++) {
      phasors.setPhase(i, phases[i]);
    }
    return phasors;
  }

  public MeanFields meanFields() {
    return MeanFields.of(roles, phasors(roles.allNodes()));
  }
}
