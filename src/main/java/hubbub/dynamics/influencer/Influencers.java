package hubbub.dynamics.influencer;

import hubbub.dynamics.Parameters;
import hubbub.dynamics.Ticks;
import hubbub.dynamics.numeric.ComplexArray;
import hubbub.dynamics.numeric.Noise;
import hubbub.dynamics.numeric.PackedMatrix;
import hubbub.dynamics.numeric.PhaseTable;
import hubbub.dynamics.numeric.SparseMatrix;
import hubbub.dynamics.state.ModelSetUp;
import hubbub.dynamics.state.RunningMeans;

/**
 * The noisy influencers. Each small step is split symmetrically: rotation and noise, which are
 * exact, on either side of the coupling, which takes a midpoint step.
 */
public final class Influencers {
  private static final float ROOT_HALF = (float) Math.sqrt(0.5);

  private final int[] nodes;
  private final PackedMatrix peers;
  private final int refinement;
  private final long[] phases;
  private final ComplexArray lastInput;
  private final RunningMeans means;
  private final ComplexArray pull;
  private final ComplexArray before;
  private final ComplexArray midway;
  private final ComplexArray peerInput;
  private final ComplexArray average;
  private InfluencerSteps steps;

  /**
   * @param peers the shares of input that influencers take from each other
   * @param input what each takes from the followers at the start
   */
  public Influencers(
      int[] nodes, SparseMatrix peers, int refinement, ModelSetUp setUp, ComplexArray input) {
    this(
        nodes,
        PackedMatrix.of(peers),
        refinement,
        setUp.phases(nodes),
        input.copy(),
        new RunningMeans(setUp.phasors(nodes)),
        new InfluencerSteps(setUp.parameters(), nodes, refinement));
  }

  private Influencers(
      int[] nodes,
      PackedMatrix peers,
      int refinement,
      long[] phases,
      ComplexArray lastInput,
      RunningMeans means,
      InfluencerSteps steps) {
    this.nodes = nodes;
    this.peers = peers;
    this.refinement = refinement;
    this.phases = phases;
    this.lastInput = lastInput;
    this.means = means;
    this.steps = steps;
    pull = new ComplexArray(nodes.length);
    before = new ComplexArray(nodes.length);
    midway = new ComplexArray(nodes.length);
    peerInput = new ComplexArray(nodes.length);
    average = new ComplexArray(nodes.length);
  }

  public Influencers copy() {
    return new Influencers(
        nodes, peers, refinement, phases.clone(), lastInput.copy(), means.copy(), steps);
  }

  public void setParameters(Parameters parameters) {
    steps = new InfluencerSteps(parameters, nodes, refinement);
  }

  /**
   * Goes through one step of the followers, given what each influencer takes from them at its
   * start. Returns the phasors averaged over the step, which are valid until the next call.
   */
  public ComplexArray step(ComplexArray input, Noise noise) {
    begin(input);
    for (int step = 0; step < steps.count; step++) {
      drift(step == 0 ? 0.5f : 1, step == 0 ? ROOT_HALF : 1, noise);
      couple();
    }
    drift(0.5f, ROOT_HALF, noise);
    means.add(average, Ticks.time(1) / refinement);
    return average;
  }

  /** Extrapolates the input to the middle of the step, so that the feedback has no delay. */
  private void begin(ComplexArray input) {
    for (int k = 0; k < phases.length; k++) {
      pull.re[k] = 1.5f * input.re[k] - 0.5f * lastInput.re[k];
      pull.im[k] = 1.5f * input.im[k] - 0.5f * lastInput.im[k];
      pull.turn(k, steps.followerGain.re[k], steps.followerGain.im[k]);
      lastInput.re[k] = input.re[k];
      lastInput.im[k] = input.im[k];
      average.re[k] = 0;
      average.im[k] = 0;
    }
  }

  private void drift(float fraction, float rootOfFraction, Noise noise) {
    for (int k = 0; k < phases.length; k++) {
      float angle = fraction * steps.turn[k] + rootOfFraction * steps.shake[k] * noise.next();
      phases[k] += PhaseTable.phase(angle);
      before.setPhase(k, phases[k]);
    }
  }

  private void couple() {
    listenToPeers(before);
    for (int k = 0; k < phases.length; k++) {
      float half = 0.5f * torque(k, before);
      float cos = 1 - 0.5f * half * half;
      midway.re[k] = before.re[k] * cos - before.im[k] * half;
      midway.im[k] = before.im[k] * cos + before.re[k] * half;
    }
    listenToPeers(midway);
    float weight = 1f / steps.count;
    for (int k = 0; k < phases.length; k++) {
      phases[k] += PhaseTable.phase(torque(k, midway));
      average.re[k] += weight * midway.re[k];
      average.im[k] += weight * midway.im[k];
    }
  }

  private void listenToPeers(ComplexArray phasors) {
    if (!peers.isEmpty()) {
      peers.multiply(phasors, peerInput);
      for (int k = 0; k < phases.length; k++) {
        peerInput.turn(k, steps.peerGain.re[k], steps.peerGain.im[k]);
      }
    }
  }

  private float torque(int k, ComplexArray phasors) {
    return (pull.im[k] + peerInput.im[k]) * phasors.re[k]
        - (pull.re[k] + peerInput.re[k]) * phasors.im[k];
  }

  /** Writes the influencers' phasors into an array that is ordered by node. */
  public void show(ComplexArray byNode) {
    for (int rank = 0; rank < nodes.length; rank++) {
      byNode.setPhase(nodes[rank], phases[rank]);
    }
  }

  public ComplexArray means() {
    return means.values();
  }
}
