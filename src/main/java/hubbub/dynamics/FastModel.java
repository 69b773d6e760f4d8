package hubbub.dynamics;

import hubbub.network.Network;

/** The network, with one step a tick for the followers and smaller ones for the influencers. */
final class FastModel extends NetworkModel {
  private final int nodeCount;
  private final int refinement;
  private final Followers followers;
  private final Influencers influencers;
  private final Noise noise;
  private final Field input;

  /**
   * @param refinement by how much every step is divided; above 1 only to check convergence
   */
  FastModel(Origin origin, int refinement) {
    Network network = origin.network();
    int[] nodes = origin.members().influencers();
    this.refinement = refinement;
    nodeCount = network.nodeCount();
    noise = origin.noise();
    followers = new Followers(origin, Ticks.time(1) / refinement);
    input = new Field(nodes.length);
    followers.feed(input);
    Sparse peers = Sparse.shares(network.inputs(), nodes, network::rank);
    influencers = new Influencers(nodes, peers, refinement, origin, input);
  }

  private FastModel(FastModel other) {
    nodeCount = other.nodeCount;
    refinement = other.refinement;
    followers = new Followers(other.followers);
    influencers = other.influencers.copy();
    noise = other.noise.copy();
    input = new Field(other.input.size());
  }

  @Override
  void integrate(long ticks) {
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
  MeanFields measure() {
    return followers.meanFields();
  }

  @Override
  public Snapshot snapshot() {
    Field nodes = new Field(nodeCount);
    followers.show(nodes);
    influencers.show(nodes);
    return meanFields().snapshot(nodes, influencers.means());
  }

  @Override
  public Model copy() {
    return new FastModel(this);
  }
}
