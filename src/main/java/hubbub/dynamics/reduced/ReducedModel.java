package hubbub.dynamics.reduced;

import hubbub.dynamics.Model;
import hubbub.dynamics.numeric.ComplexArray;
import hubbub.dynamics.state.MeanFields;
import hubbub.dynamics.state.ModelSetUp;
import hubbub.dynamics.state.WrappedCauchy;
import org.apache.commons.numbers.complex.Complex;

/** What the two reduced levels share: one mean-field for each partition, joined by influencers. */
abstract sealed class ReducedModel implements Model permits MeanFieldModel, AveragedModel {
  final MeanFields fields;
  private final Hypergraph hypergraph;
  private final WrappedCauchy followers;
  private final ComplexArray byPartition;
  private final ComplexArray byInfluencer;

  ReducedModel(ModelSetUp setUp, MeanFields fields) {
    this.fields = fields;
    hypergraph = new Hypergraph(setUp.network(), setUp.roles());
    followers = new WrappedCauchy(setUp.roles(), setUp.draws());
    byPartition = new ComplexArray(fields.count());
    byInfluencer = new ComplexArray(setUp.roles().influencers().length);
  }

  ReducedModel(ReducedModel other) {
    fields = other.fields.copy();
    hypergraph = other.hypergraph;
    followers = other.followers;
    byPartition = other.byPartition.copy();
    byInfluencer = other.byInfluencer.copy();
  }

  /** Each influencer's input from these mean-fields; valid until the next call. */
  final ComplexArray inputs(MeanFields from) {
    from.copyTo(byPartition);
    hypergraph.feedback.multiply(byPartition, byInfluencer);
    return byInfluencer;
  }

  /** Each partition's input from these influencers; valid until either method is called. */
  final ComplexArray drives(ComplexArray influencers) {
    hypergraph.drive.multiply(influencers, byPartition);
    return byPartition;
  }

  final ComplexArray followerPhasors() {
    return followers.phasors(fields);
  }

  @Override
  public final Complex meanField() {
    return fields.global();
  }

  @Override
  public final Complex meanField(int partition) {
    return fields.get(partition);
  }
}
