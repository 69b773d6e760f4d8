package hubbub.dynamics.influencer;

import hubbub.dynamics.Leads;
import hubbub.dynamics.Parameters;
import hubbub.dynamics.Ticks;
import hubbub.dynamics.numeric.ComplexArray;
import hubbub.dynamics.numeric.Noise;
import hubbub.dynamics.numeric.PackedMatrix;
import hubbub.dynamics.numeric.PhaseTable;
import hubbub.dynamics.numeric.SparseMatrix;
import hubbub.dynamics.state.LeadRecorder;
import hubbub.dynamics.state.ModelSetUp;
import hubbub.dynamics.state.RunningMeans;
import org.jspecify.annotations.Nullable;

/**
 * The noisy influencers. Each small step is split symmetrically: rotation and noise, which are
 * exact, on either side of the coupling, which takes a midpoint step.
 */
public final class Influencers {
  private static final float ROOT_HALF = (float) Math.sqrt(0.5);

  private final int[] nodes;
  private final SparseMatrix peerShares;
  private final PackedMatrix peers;
  private final boolean mayShortcut;
  private final int refinement;
  private final long[] phases;
  private final ComplexArray lastInput;
  private final RunningMeans means;
  private final ComplexArray pull;
  private final ComplexArray before;
  private final ComplexArray midway;
  private final ComplexArray peerInput;
  private final ComplexArray average;
  private final LeadRecorder leads;
  private Parameters parameters;
  private InfluencerSteps steps;
  private @Nullable Shortcut shortcut;

  /**
   * @param peers the shares of input that influencers take from each other
   * @param input what each takes from the followers at the start
   */
  public Influencers(
      int[] nodes, SparseMatrix peers, int refinement, ModelSetUp setUp, ComplexArray input) {
    this.nodes = nodes;
    peerShares = peers;
    this.peers = PackedMatrix.of(peers);
    this.refinement = refinement;
    mayShortcut = setUp.version() >= 2 && refinement == 1;
    phases = setUp.phases(nodes);
    lastInput = input.copy();
    means = new RunningMeans(setUp.phasors(nodes));
    parameters = setUp.parameters();
    leads = new LeadRecorder(input, parameters);
    steps = InfluencerSteps.of(parameters, nodes, refinement);
    pull = new ComplexArray(nodes.length);
    before = pull.copy();
    midway = pull.copy();
    peerInput = pull.copy();
    average = pull.copy();
  }

  private Influencers(Influencers other) {
    nodes = other.nodes;
    peerShares = other.peerShares;
    peers = other.peers;
    refinement = other.refinement;
    mayShortcut = other.mayShortcut;
    phases = other.phases.clone();
    lastInput = other.lastInput.copy();
    means = other.means.copy();
    parameters = other.parameters;
    leads = new LeadRecorder(other.leads);
    steps = other.steps;
    pull = new ComplexArray(nodes.length);
    before = pull.copy();
    midway = pull.copy();
    peerInput = pull.copy();
    average = other.average.copy();
  }

  public Influencers copy() {
    return new Influencers(this);
  }

  /** Whether solver version 2 gives other numbers than version 1 at these values. */
  public static boolean takeShortcut(Parameters parameters, int[] nodes) {
    return InfluencerSteps.needed(parameters, nodes, Ticks.time(1)) > Shortcut.MOST_STEPS;
  }

  public void setParameters(Parameters next) {
    parameters = next;
    steps = InfluencerSteps.of(next, nodes, refinement);
    shortcut = null;
  }

  /**
   * Goes through one step of the followers, given what each influencer takes from them at its
   * start. Returns the phasors averaged over the step, which the caller may change until the next
   * call.
   */
  public ComplexArray step(
      ComplexArray input,
      Noise
          noise) { // The input is extrapolated to the middle of the step, so that the feedback has
    // no delay.
    pull.setTo(lastInput);
    pull.extrapolateThrough(input);
    lastInput.setTo(input);
    if (mayShortcut && steps.count > Shortcut.MOST_STEPS) {
      if (shortcut == null) {
        shortcut = new Shortcut(parameters, nodes, peerShares);
      }
      shortcut.step(phases, pull, average, noise);
      for (int k = 0; k < phases.length; k++) {
        before.setPhase(k, phases[k]);
      }
    } else {
      takeSmallSteps(noise);
    }
    means.add(average, Ticks.time(1) / refinement);
    leads.add(input, before, average, parameters);
    midway.setTo(average);
    return midway;
  }

  private void takeSmallSteps(Noise noise) {
    pull.multiply(steps.followerGain);
    average.clear();
    for (int step = 0; step < steps.count; step++) {
      drift(step == 0 ? 0.5f : 1, step == 0 ? ROOT_HALF : 1, noise);
      couple();
    }
    drift(0.5f, ROOT_HALF, noise);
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

  public Leads leads() {
    return leads.leads();
  }
}
