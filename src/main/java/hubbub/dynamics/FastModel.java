package hubbub.dynamics;

import hubbub.network.Network;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/** The network, with one step a tick for the followers and smaller ones for the influencers. */
final class FastModel implements Model {
  private final int nodeCount;
  private final int refinement;
  private final Followers followers;
  private final Influencers influencers;
  private final Noise noise;
  private final Field input;
  private @Nullable MeanFields measured;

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
  public void advance(long ticks) {
    measured = null;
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

  private MeanFields meanFields() {
    if (measured == null) {
      measured = followers.meanFields();
    }
    return measured;
  }

  @Override
  public Complex meanField() {
    return meanFields().global();
  }

  @Override
  public Complex meanField(int partition) {
    return meanFields().get(partition);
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
