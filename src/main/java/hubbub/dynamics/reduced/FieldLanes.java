package hubbub.dynamics.reduced;

import hubbub.dynamics.lanes.LaneFollowers;
import hubbub.dynamics.numeric.ComplexArray;
import hubbub.dynamics.state.MeanFields;
import hubbub.dynamics.state.ModelSetUp;
import java.util.List;

/** The mean-fields of many runs. */
public final class FieldLanes implements LaneFollowers {
  private final List<MeanFields> lanes;
  private final Hypergraph hypergraph;
  private final OttAntonsen flow;
  private final ComplexArray byPartition;
  private final ComplexArray byInfluencer;

  public FieldLanes(List<ModelSetUp> setUps, double duration) {
    ModelSetUp first = setUps.get(0);
    lanes = setUps.stream().map(ModelSetUp::meanFields).toList();
    hypergraph = new Hypergraph(first.network(), first.roles());
    flow = new OttAntonsen(first.parameters(), duration);
    byPartition = new ComplexArray(first.roles().partitionCount());
    byInfluencer = new ComplexArray(first.roles().influencers().length);
  }

  @Override
  public void feed(ComplexArray input) {
    for (int lane = 0; lane < lanes.size(); lane++) {
      lanes.get(lane).copyTo(byPartition);
      hypergraph.feedback.multiply(byPartition, byInfluencer);
      for (int rank = 0; rank < byInfluencer.size(); rank++) {
        input.put(rank * lanes.size() + lane, byInfluencer.re[rank], byInfluencer.im[rank]);
      }
    }
  }

  @Override
  public void step(ComplexArray influencers) {
    for (int lane = 0; lane < lanes.size(); lane++) {
      for (int rank = 0; rank < byInfluencer.size(); rank++) {
        int at = rank * lanes.size() + lane;
        byInfluencer.put(rank, influencers.re[at], influencers.im[at]);
      }
      hypergraph.drive.multiply(byInfluencer, byPartition);
      flow.step(lanes.get(lane), byPartition);
    }
  }

  @Override
  public void addOrders(double[] sums) {
    for (int lane = 0; lane < lanes.size(); lane++) {
      sums[lane] += Math.min(1, Math.sqrt(lanes.get(lane).global().norm()));
    }
  }
}
