package hubbub.dynamics.influencer;

import hubbub.dynamics.Parameter;
import hubbub.dynamics.Parameters;
import hubbub.dynamics.Ticks;
import hubbub.dynamics.numeric.ComplexArray;
import hubbub.dynamics.numeric.PhaseTable;
import org.apache.commons.numbers.complex.Complex;

/** The small steps into which the influencers divide one step of the followers. Immutable. */
final class InfluencerSteps {
  /** The most that h·gap·|q − i| may be: how far one step turns and blurs a free influencer. */
  private static final double FREE_LIMIT = 0.3;

  /** The most that h·gap·Λ may be: how far one step can pull an influencer. */
  private static final double PULL_LIMIT = 0.15;

  final int count;
  final float[] turn;
  final float[] shake;

  /** h·gap·Λ·exp(−iα), which multiplies the input from other influencers. */
  final ComplexArray peerGain;

  /** The same for the input from followers, with the splitting's error taken out. */
  final ComplexArray followerGain;

  /**
   * @param nodes the influencers' nodes, by rank
   * @param refinement how many steps of the followers make a tick
   */
  InfluencerSteps(Parameters parameters, int[] nodes, int refinement) {
    count = perTick(parameters, nodes);
    turn = new float[nodes.length];
    shake = new float[nodes.length];
    peerGain = new ComplexArray(nodes.length);
    followerGain = new ComplexArray(nodes.length);
    double h = Ticks.time(1) / refinement / count;
    Complex lag = PhaseTable.lag(parameters);
    for (int rank = 0; rank < nodes.length; rank++) {
      double angle = h * parameters.get(Parameter.GAP, nodes[rank]);
      double q = parameters.get(Parameter.Q, nodes[rank]);
      turn[rank] = (float) angle;
      shake[rank] = (float) Math.sqrt(2 * q * angle);
      Complex gain = lag.multiply(angle * parameters.get(Parameter.LAMBDA, nodes[rank]));
      peerGain.set(rank, gain.real(), gain.imag());
      gain = gain.multiply(correction(Complex.ofCartesian(q * angle, -angle)));
      followerGain.set(rank, gain.real(), gain.imag());
    }
  }

  private static int perTick(Parameters parameters, int[] nodes) {
    double rate = 0;
    for (int node : nodes) {
      double q = parameters.get(Parameter.Q, node);
      double free = Math.sqrt(1 + q * q) / FREE_LIMIT;
      double pull = parameters.get(Parameter.LAMBDA, node) / PULL_LIMIT;
      rate = Math.max(rate, parameters.get(Parameter.GAP, node) * Math.max(free, pull));
    }
    return Math.max(1, (int) Math.ceil(rate * Ticks.time(1)));
  }

  /**
   * A free influencer forgets a pull as exp(−st), with s = gap·(q − i). Pulls at discrete times sum
   * that by the trapezoidal rule, which is too large by a factor that tanh(sh/2)/(sh/2) undoes.
   */
  private static Complex correction(Complex sh) {
    Complex square = sh.multiply(sh);
    return square.multiply(square.divide(120).subtract(1.0 / 12)).add(1);
  }
}
