package hubbub.dynamics.fast;

import hubbub.dynamics.lanes.LaneFollowers;
import hubbub.dynamics.lanes.LaneMatrix;
import hubbub.dynamics.lanes.LaneModel;
import hubbub.dynamics.numeric.ComplexArray;
import hubbub.dynamics.numeric.Noise;
import hubbub.dynamics.numeric.SparseMatrix;
import hubbub.dynamics.state.ModelSetUp;
import hubbub.network.Network;
import java.util.Arrays;
import java.util.List;

/** The followers of many runs, moved by the fast scheme's loops as if they were one long row. */
public final class NodeLanes implements LaneFollowers {
  private static final int STEPS_HELD = 3;

  private final int lanes;
  private final Noise noise;
  private final FollowerSteps steps;
  private final LaneMatrix drive;
  private final LaneMatrix feedback;
  private final LaneMatrix links;
  private final float[] reach;
  private final ComplexArray phasors;
  private final ComplexArray turned;
  private final ComplexArray driven;
  private final FollowerBatch batch = new FollowerBatch();
  private final FollowerLoops[] usual;
  private final FollowerLoops[] tidying;
  private ComplexArray latest;
  private ComplexArray held;
  private long taken;

  public NodeLanes(List<ModelSetUp> setUps, double duration, Noise noise) {
    ModelSetUp first = setUps.get(0);
    Network network = first.network();
    int[] influencers = first.roles().influencers();
    InfluencerLinks order = new InfluencerLinks(network, first.roles());
    int[] nodes = order.nodes;
    int[] places = new int[network.nodeCount()];
    Arrays.fill(places, -1);
    for (int follower = 0; follower < nodes.length; follower++) {
      places[nodes[follower]] = follower;
    }
    this.noise = noise;
    lanes = setUps.size();
    drive = new LaneMatrix(order.mixtures, influencers.length, lanes);
    feedback =
        new LaneMatrix(
            SparseMatrix.shares(network.inputs(), influencers, node -> places[node]),
            nodes.length,
            lanes);
    links =
        new LaneMatrix(
            SparseMatrix.shares(network.inputs(), nodes, node -> places[node]),
            nodes.length,
            lanes);
    phasors = LaneModel.phasors(setUps, nodes);
    reach = new float[phasors.size()];
    float[] frequencies = new float[phasors.size()];
    for (int follower = 0; follower < nodes.length; follower++) {
      int from = follower * lanes;
      Arrays.fill(reach, from, from + lanes, order.drive.reach[follower]);
      Arrays.fill(
          frequencies, from, from + lanes, (float) first.draws().frequency(nodes[follower]));
    }
    steps = new FollowerSteps(frequencies, duration, first.parameters());
    turned = new ComplexArray(influencers.length * lanes);
    driven = new ComplexArray(phasors.size());
    latest = new ComplexArray(links.isEmpty() ? 0 : phasors.size());
    held = latest.copy();
    if (!links.isEmpty()) {
      links.multiply(phasors, latest);
    }
    usual =
        FollowerLoops.between(
            links.isEmpty() ? FollowerLoops.SHAKE : FollowerLoops.BLEND, FollowerLoops.ROTATE);
    tidying = FollowerLoops.between(usual[0], FollowerLoops.NORMALIZE);
  }

  @Override
  public void feed(ComplexArray input) {
    feedback.multiply(phasors, input);
  }

  @Override
  public void step(ComplexArray influencers) {
    turned.setTo(influencers);
    for (int i = 0; i < turned.size(); i++) {
      turned.turn(i, steps.gainRe, steps.gainIm);
    }
    drive.multiply(turned, driven);
    boolean fresh = taken++ % STEPS_HELD == 0;
    if (fresh && !links.isEmpty()) {
      ComplexArray earlier = latest;
      latest = held;
      held = earlier;
      links.multiply(phasors, latest);
      held.extrapolateThrough(latest);
    }
    steps.turnOutliersHalfway(phasors);
    for (int first = 0; first < phasors.size(); first += FollowerBatch.SIZE) {
      batch.select(first, Math.min(phasors.size(), first + FollowerBatch.SIZE));
      batch.loadInput(driven);
      if (!links.isEmpty()) {
        batch.loadRest(reach, held);
      }
      batch.move(phasors, fresh ? tidying : usual, steps, noise);
    }
    steps.turnOutliersHalfway(phasors);
  }

  @Override
  public void addOrders(double[] sums) {
    float[] re = new float[lanes];
    float[] im = new float[lanes];
    for (int first = 0; first < phasors.size(); first += lanes) {
      for (int lane = 0; lane < lanes; lane++) {
        re[lane] += phasors.re[first + lane];
        im[lane] += phasors.im[first + lane];
      }
    }
    for (int lane = 0; lane < lanes; lane++) {
      sums[lane] +=
          Math.min(
              1, Math.sqrt(re[lane] * re[lane] + im[lane] * im[lane]) * lanes / phasors.size());
    }
  }
}
