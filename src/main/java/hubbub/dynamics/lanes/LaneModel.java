package hubbub.dynamics.lanes;

import hubbub.dynamics.Level;
import hubbub.dynamics.Parameter;
import hubbub.dynamics.Parameters;
import hubbub.dynamics.fast.NodeLanes;
import hubbub.dynamics.influencer.InfluencerSteps;
import hubbub.dynamics.numeric.ComplexArray;
import hubbub.dynamics.numeric.Noise;
import hubbub.dynamics.numeric.SparseMatrix;
import hubbub.dynamics.reduced.FieldLanes;
import hubbub.dynamics.state.ModelSetUp;
import hubbub.network.Network;
import hubbub.theory.Coupling;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;

/** Runs of one network that differ in their influencers' values, their start and their noise. */
public final class LaneModel {
  private static final int STEPS = 16;

  /** The averaged level is smooth, so it takes fewer. */
  private static final int AVERAGED_STEPS = 5;

  private final int steps;
  private final LaneFollowers followers;
  private final LaneInfluencers influencers;
  private final Noise noise;
  private final ComplexArray input;
  private final ComplexArray earlier;
  private final ComplexArray midway;
  private final ComplexArray average;

  /** The lanes must agree in all that concerns the followers, and share the first one's seed. */
  public LaneModel(List<ModelSetUp> lanes, Level level) {
    ModelSetUp first = lanes.get(0);
    int[] nodes = first.roles().influencers();
    steps = level == Level.AVERAGED ? AVERAGED_STEPS : STEPS;
    noise = first.noise();
    followers =
        level == Level.NETWORK
            ? new NodeLanes(lanes, 1.0 / steps, noise)
            : new FieldLanes(lanes, 1.0 / steps);
    influencers = influencers(lanes, level);
    input = new ComplexArray(nodes.length * lanes.size());
    midway = input.copy();
    average = input.copy();
    followers.feed(input);
    earlier = input.copy();
  }

  /** The small steps that the influencers take in a time unit; 0 where they need none. */
  public static int smallSteps(Parameters at, int[] nodes, Level level) {
    return level == Level.AVERAGED || BlurredInfluencers.suits(at, nodes)
        ? 0
        : STEPS * InfluencerSteps.needed(at, nodes, 1.0 / STEPS);
  }

  private static LaneInfluencers influencers(List<ModelSetUp> lanes, Level level) {
    Network network = lanes.get(0).network();
    int[] nodes = lanes.get(0).roles().influencers();
    List<Parameters> values = lanes.stream().map(ModelSetUp::parameters).toList();
    if (level == Level.AVERAGED) {
      return (input, average, noise) -> stationaryMeans(values, nodes, input, average);
    }
    LaneMatrix peers =
        new LaneMatrix(
            SparseMatrix.shares(
                network.inputs(), nodes, node -> level == Level.NETWORK ? network.rank(node) : -1),
            nodes.length,
            lanes.size());
    if (values.stream().allMatch(at -> BlurredInfluencers.suits(at, nodes))) {
      return new BlurredInfluencers(values, nodes, peers, 1.0 / STEPS);
    }
    int count =
        values.stream()
            .mapToInt(at -> InfluencerSteps.needed(at, nodes, 1.0 / STEPS))
            .max()
            .orElseThrow();
    return new SteppedInfluencers(
        new InfluencerSteps(values, nodes, count, 1.0 / STEPS / count),
        peers,
        phasors(lanes, nodes));
  }

  private static void stationaryMeans(
      List<Parameters> lanes, int[] nodes, ComplexArray input, ComplexArray means) {
    for (int i = 0; i < input.size(); i++) {
      Parameters at = lanes.get(i % lanes.size());
      int node = nodes[i / lanes.size()];
      Complex mean =
          Coupling.of(
              Complex.ofCartesian(input.re[i], input.im[i]),
              at.get(Parameter.LAMBDA, node),
              at.get(Parameter.Q, node),
              at.alpha());
      means.set(i, mean.real(), mean.imag());
    }
  }

  /** The first phasors of these nodes in every lane. */
  public static ComplexArray phasors(List<ModelSetUp> lanes, int[] nodes) {
    ComplexArray all = new ComplexArray(nodes.length * lanes.size());
    for (int lane = 0; lane < lanes.size(); lane++) {
      ComplexArray own = lanes.get(lane).phasors(nodes);
      for (int node = 0; node < nodes.length; node++) {
        all.put(node * lanes.size() + lane, own.re[node], own.im[node]);
      }
    }
    return all;
  }

  /** Goes on by one time unit, and adds each lane's R to its sum. */
  public void advance(double[] sums) {
    for (int step = 0; step < steps; step++) {
      followers.feed(input);
      midway.setTo(earlier);
      midway.extrapolateThrough(input);
      earlier.setTo(input);
      influencers.step(midway, average, noise);
      followers.step(average);
    }
    followers.addOrders(sums);
  }
}
