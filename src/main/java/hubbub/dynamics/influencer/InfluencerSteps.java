package hubbub.dynamics.influencer;

import hubbub.dynamics.Parameter;
import hubbub.dynamics.Parameters;
import hubbub.dynamics.Ticks;
import hubbub.dynamics.numeric.ComplexArray;
import hubbub.dynamics.numeric.PhaseTable;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;

/** The small steps into which the influencers divide one step of the followers. Immutable. */
public final class InfluencerSteps {
  /** The most that h·gap·|q − i| may be: how far one step turns and blurs a free influencer. */
  private static final double FREE_LIMIT = 0.3;

  /** The most that h·gap·Λ may be: how far one step can pull an influencer. */
  private static final double PULL_LIMIT = 0.15;

  /** The same in the shortcut, where so many steps make a tick that their errors even out. */
  private static final double SHORTCUT_PULL_LIMIT = 0.2;

  public final int count;
  public final float[] turn;
  public final float[] shake;

  /** h·gap·Λ·exp(−iα), which multiplies the input from other influencers. */
  public final ComplexArray peerGain;

  /** The same for the input from followers, with the splitting's error taken out. */
  public final ComplexArray followerGain;

  /**
   * The arrays are indexed by rank, then by lane.
   *
   * @param nodes the influencers' nodes, by rank
   * @param h the duration of one small step
   */
  public InfluencerSteps(List<Parameters> lanes, int[] nodes, int count, double h) {
    this.count = count;
    turn = new float[nodes.length * lanes.size()];
    shake = new float[turn.length];
    peerGain = new ComplexArray(turn.length);
    followerGain = new ComplexArray(turn.length);
    Complex lag = PhaseTable.lag(lanes.get(0));
    for (int i = 0; i < turn.length; i++) {
      Parameters parameters = lanes.get(i % lanes.size());
      int node = nodes[i / lanes.size()];
      double angle = h * parameters.get(Parameter.GAP, node);
      double q = parameters.get(Parameter.Q, node);
      turn[i] = (float) angle;
      shake[i] = (float) Math.sqrt(2 * q * angle);
      Complex gain = lag.multiply(angle * parameters.get(Parameter.LAMBDA, node));
      peerGain.set(i, gain.real(), gain.imag());
      gain = gain.multiply(correction(Complex.ofCartesian(q * angle, -angle)));
      followerGain.set(i, gain.real(), gain.imag());
    }
  }

  /** Those of one run, in which so many steps of the followers make a tick. */
  static InfluencerSteps of(Parameters parameters, int[] nodes, int refinement) {
    int count = needed(parameters, nodes, Ticks.time(1));
    return new InfluencerSteps(
        List.of(parameters), nodes, count, Ticks.time(1) / refinement / count);
  }

  static InfluencerSteps ofShortcut(Parameters parameters, int[] nodes) {
    int count = needed(parameters, nodes, Ticks.time(1), SHORTCUT_PULL_LIMIT);
    return new InfluencerSteps(List.of(parameters), nodes, count, Ticks.time(1) / count);
  }

  /** How many small steps a duration needs. */
  public static int needed(Parameters parameters, int[] nodes, double duration) {
    return needed(parameters, nodes, duration, PULL_LIMIT);
  }

  private static int needed(Parameters parameters, int[] nodes, double duration, double pullLimit) {
    double rate = 0;
    for (int node : nodes) {
      double q = parameters.get(Parameter.Q, node);
      double free = Math.sqrt(1 + q * q) / FREE_LIMIT;
      double pull = parameters.get(Parameter.LAMBDA, node) / pullLimit;
      rate = Math.max(rate, parameters.get(Parameter.GAP, node) * Math.max(free, pull));
    }
    return Math.max(1, (int) Math.ceil(rate * duration));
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
