package hubbub.dynamics.paper;

import hubbub.dynamics.Model;
import hubbub.dynamics.Parameter;
import hubbub.dynamics.Parameters;
import hubbub.dynamics.Snapshot;
import hubbub.dynamics.Ticks;
import hubbub.dynamics.numeric.ComplexArray;
import hubbub.dynamics.numeric.Noise;
import hubbub.dynamics.numeric.PackedMatrix;
import hubbub.dynamics.numeric.PhaseTable;
import hubbub.dynamics.numeric.SparseMatrix;
import hubbub.dynamics.state.LeadRecorder;
import hubbub.dynamics.state.MeanFields;
import hubbub.dynamics.state.ModelSetUp;
import hubbub.dynamics.state.NetworkModel;
import hubbub.dynamics.state.NodeRoles;
import hubbub.dynamics.state.RunningMeans;
import hubbub.network.Network;
import java.util.Arrays;
import org.apache.commons.numbers.complex.Complex;

/** The network by Euler–Maruyama, with one step for all nodes. */
public final class PaperModel extends NetworkModel {
  private final NodeRoles roles;
  private final PackedMatrix shares;
  private final double[] frequencies;
  private final double dt;
  private final long[] phases;
  private final ComplexArray phasors;
  private final RunningMeans means;
  private final PackedMatrix fromFollowers;
  private final ComplexArray heard;
  private final LeadRecorder leads;
  private final Noise noise;
  private final ComplexArray input;
  private final ComplexArray influencers;
  private Rates rates;
  private long tick;
  private long steps;

  /** What multiplies each term of each node's equation over one step. */
  private final class Rates {
    final double[] turn = new double[frequencies.length];
    final double[] gain = new double[frequencies.length];
    final double[] shake = new double[frequencies.length];
    final Complex lag;
    final Parameters parameters;

    Rates(Parameters parameters) {
      this.parameters = parameters;
      lag = PhaseTable.lag(parameters);
      Arrays.setAll(turn, node -> dt * parameters.spread() * frequencies[node] % (2 * Math.PI));
      Arrays.fill(gain, dt);
      Arrays.fill(shake, Math.sqrt(2 * parameters.followerNoise() * dt));
      for (int node : roles.influencers()) {
        turn[node] = dt * parameters.get(Parameter.GAP, node);
        gain[node] = turn[node] * parameters.get(Parameter.LAMBDA, node);
        shake[node] = Math.sqrt(2 * parameters.get(Parameter.Q, node) * turn[node]);
      }
    }
  }

  public PaperModel(ModelSetUp setUp, double dt) {
    int[] nodes = setUp.roles().allNodes();
    this.dt = dt;
    roles = setUp.roles();
    shares = PackedMatrix.of(SparseMatrix.shares(setUp.network().inputs(), nodes, node -> node));
    frequencies = new double[nodes.length];
    Arrays.setAll(frequencies, setUp.draws()::frequency);
    phases = setUp.phases(nodes);
    phasors = setUp.phasors(nodes);
    influencers = setUp.phasors(roles.influencers());
    means = new RunningMeans(influencers);
    Network network = setUp.network();
    fromFollowers =
        PackedMatrix.of(
            SparseMatrix.shares(
                network.inputs(),
                roles.influencers(),
                node -> network.isInfluencer(node) ? -1 : node));
    heard = new ComplexArray(influencers.size());
    fromFollowers.multiply(phasors, heard);
    leads = new LeadRecorder(heard, setUp.parameters());
    noise = setUp.noise();
    input = new ComplexArray(nodes.length);
    rates = new Rates(setUp.parameters());
  }

  private PaperModel(PaperModel other) {
    roles = other.roles;
    shares = other.shares;
    frequencies = other.frequencies;
    dt = other.dt;
    phases = other.phases.clone();
    phasors = other.phasors.copy();
    influencers = other.influencers.copy();
    means = other.means.copy();
    fromFollowers = other.fromFollowers;
    heard = other.heard.copy();
    leads = new LeadRecorder(other.leads);
    noise = other.noise.copy();
    input = new ComplexArray(phases.length);
    rates = other.rates;
    tick = other.tick;
    steps = other.steps;
  }

  @Override
  public void integrate(long ticks) {
    for (long left = ticks; left > 0; left--) {
      tick++;
      // A step that does not divide the tick is kept as given, and the state is the nearest one.
      for (long due = Math.round(Ticks.time(tick) / dt); steps < due; steps++) {
        step();
      }
      fromFollowers.multiply(phasors, heard);
      leads.add(heard, influencers, influencers, rates.parameters);
    }
  }

  private void step() {
    shares.multiply(phasors, input);
    float lagRe = (float) rates.lag.real();
    float lagIm = (float) rates.lag.imag();
    for (int node = 0; node < phases.length; node++) {
      input.turn(node, lagRe, lagIm);
      float pull = input.im[node] * phasors.re[node] - input.re[node] * phasors.im[node];
      phases[node] +=
          PhaseTable.phase(
              rates.turn[node] + rates.gain[node] * pull + rates.shake[node] * noise.next());
      phasors.setPhase(node, phases[node]);
    }
    for (int rank = 0; rank < influencers.size(); rank++) {
      influencers.setPhase(rank, phases[roles.influencers()[rank]]);
    }
    means.add(influencers, dt);
  }

  @Override
  public void setParameters(Parameters parameters) {
    rates = new Rates(parameters);
  }

  @Override
  public MeanFields measure() {
    return MeanFields.of(roles, phasors);
  }

  @Override
  public Snapshot snapshot() {
    return meanFields().snapshot(phasors.copy(), means.values(), leads.leads());
  }

  @Override
  public Model copy() {
    return new PaperModel(this);
  }
}
