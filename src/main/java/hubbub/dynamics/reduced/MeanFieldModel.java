package hubbub.dynamics.reduced;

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

/** Ott–Antonsen mean-fields, driven by noisy influencers. */
public final class MeanFieldModel extends ReducedModel {
  private final Influencers influencers;
  private final Noise noise;
  private OttAntonsen flow;

  public MeanFieldModel(ModelSetUp setUp, MeanFields fields) {
    super(setUp, fields);
    SparseMatrix noPeers =
        SparseMatrix.shares(setUp.network().inputs(), setUp.roles().influencers(), node -> -1);
    influencers = new Influencers(setUp.roles().influencers(), noPeers, 1, setUp, inputs(fields));
    noise = setUp.noise();
    flow = new OttAntonsen(setUp.parameters(), Ticks.time(1));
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
    ComplexArray nodes = followerPhasors();
    influencers.show(nodes);
    return fields.snapshot(nodes, influencers.means(), influencers.leads());
  }

  @Override
  public Model copy() {
    return new MeanFieldModel(this);
  }
}
