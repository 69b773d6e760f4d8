package hubbub.dynamics.fast;

import hubbub.dynamics.Model;
import hubbub.dynamics.Parameters;
import hubbub.dynamics.Snapshot;
import hubbub.dynamics.Ticks;
import hubbub.dynamics.influencer.Influencers;
import hubbub.dynamics.numeric.ComplexArray;
import hubbub.dynamics.numeric.Noise;
import hubbub.dynamics.numeric.SparseMatrix;
import hubbub.dynamics.state.MeanFields;
import hubbub.dynamics.state.ModelSetUp;
import hubbub.dynamics.state.NetworkModel;
import hubbub.network.Network;

/** The network, with one step a tick for the followers and smaller ones for the influencers. */
public final class FastModel extends NetworkModel {
  private final int nodeCount;
  private final int refinement;
  private final Followers followers;
  private final Influencers influencers;
  private final Noise noise;
  private final ComplexArray input;

  /**
   * @param refinement by how much every step is divided; above 1 only to check convergence
   */
  public FastModel(ModelSetUp setUp, int refinement) {
    Network network = setUp.network();
    int[] nodes = setUp.roles().influencers();
    this.refinement = refinement;
    nodeCount = network.nodeCount();
    noise = setUp.noise();
    followers = new Followers(setUp, Ticks.time(1) / refinement);
    input = new ComplexArray(nodes.length);
    followers.feed(input);
    SparseMatrix peers = SparseMatrix.shares(network.inputs(), nodes, network::rank);
    influencers = new Influencers(nodes, peers, refinement, setUp, input);
  }

  private FastModel(FastModel other) {
    nodeCount = other.nodeCount;
    refinement = other.refinement;
    followers = new Followers(other.followers);
    influencers = other.influencers.copy();
    noise = other.noise.copy();
    input = new ComplexArray(other.input.size());
  }

  @Override
  public void integrate(long ticks) {
    for (long step = 0; step < ticks * refinement; step++) {
      followers.feed(input);
      followers.step(influencers.step(input, noise), noise);
    }
  }

  @Override
  public void setParameters(Parameters parameters) {
    followers.setParameters(parameters);
    influencers.setParameters(parameters);
  }

  @Override
  public MeanFields measure() {
    return followers.meanFields();
  }

  @Override
  public Snapshot snapshot() {
    ComplexArray nodes = new ComplexArray(nodeCount);
    followers.show(nodes);
    influencers.show(nodes);
    return meanFields().snapshot(nodes, influencers.means(), influencers.leads());
  }

  @Override
  public Model copy() {
    return new FastModel(this);
  }
}
