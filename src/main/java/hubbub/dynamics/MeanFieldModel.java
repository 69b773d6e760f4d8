package hubbub.dynamics;

/** Ott–Antonsen mean-fields, driven by noisy influencers. */
final class MeanFieldModel extends ReducedModel {
  private final Influencers influencers;
  private final Noise noise;
  private OttAntonsen flow;

  MeanFieldModel(Origin origin, MeanFields fields) {
    super(origin, fields);
    Sparse noPeers = new Sparse.Builder(0).build();
    influencers =
        new Influencers(origin.members().influencers(), noPeers, 1, origin, inputs(fields));
    noise = origin.noise();
    flow = new OttAntonsen(origin.parameters(), Ticks.time(1));
  }

  private MeanFieldModel(MeanFieldModel other) {
    super(other);
    influencers = other.influencers.copy();
    noise = other.noise.copy();
    flow = other.flow;
  }

  @Override
  public void advance(long ticks) {
    for (long tick = 0; tick < ticks; tick++) {
      flow.step(fields, drives(influencers.step(inputs(fields), noise)));
    }
  }

  @Override
  public void setParameters(Parameters parameters) {
    influencers.setParameters(parameters);
    flow = new OttAntonsen(parameters, Ticks.time(1));
  }

  @Override
  public Snapshot snapshot() {
    Field nodes = followerPhasors();
    influencers.show(nodes);
    return fields.snapshot(nodes, influencers.means());
  }

  @Override
  public Model copy() {
    return new MeanFieldModel(this);
  }
}
