package hubbub.dynamics;

import hubbub.dynamics.influencer.Influencers;
import hubbub.dynamics.numeric.ComplexArray;
import hubbub.dynamics.numeric.Noise;
import hubbub.dynamics.numeric.SparseMatrix;
import hubbub.dynamics.state.ModelSetUp;
import hubbub.dynamics.state.NodeDraws;
import hubbub.dynamics.state.NodeRoles;
import hubbub.network.Graph;
import hubbub.network.Network;
import java.util.Map;
import org.apache.commons.numbers.complex.Complex;

/** Influencers whose input is held fixed, so that their mean phasor should be the theory's G. */
public final class HeldInfluencers {
  private static final int COUNT = 32;

  private HeldInfluencers() {}

  /** At α = 0, for a real input. */
  public static Complex mean(double input, double lambda, double q, double gap, double duration) {
    Network network = SampleNetworks.network(new Graph.Builder(), COUNT + 1, true, COUNT);
    NodeRoles roles = NodeRoles.of(network);
    Parameters parameters = new Parameters(q, lambda, gap, 0, 0, 0, Map.of());
    NodeDraws draws = new NodeDraws(1);
    ModelSetUp setUp = new ModelSetUp(network, roles, parameters, draws, 0, draws::phase);
    ComplexArray inputs = new ComplexArray(COUNT);
    for (int rank = 0; rank < COUNT; rank++) {
      inputs.set(rank, input, 0);
    }
    SparseMatrix noPeers = new SparseMatrix.Builder(0).build();
    Influencers influencers = new Influencers(roles.influencers(), noPeers, 1, setUp, inputs);
    Noise noise = setUp.noise();
    Complex sum = Complex.ZERO;
    long ticks = Ticks.of(duration);
    for (long tick = -Ticks.of(50 / gap); tick < ticks; tick++) {
      ComplexArray average = influencers.step(inputs, noise);
      if (tick >= 0) {
        sum = sum.add(Complex.ofCartesian(average.sumRe(0, COUNT), average.sumIm(0, COUNT)));
      }
    }
    return sum.divide((double) ticks * COUNT);
  }
}
