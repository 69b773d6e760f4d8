package hubbub.dynamics;

import hubbub.dynamics.fast.FastModel;
import hubbub.dynamics.paper.PaperModel;
import hubbub.dynamics.reduced.AveragedModel;
import hubbub.dynamics.reduced.MeanFieldModel;
import hubbub.dynamics.state.MeanFields;
import hubbub.dynamics.state.ModelSetUp;
import hubbub.dynamics.state.NodeDraws;
import hubbub.dynamics.state.NodeRoles;
import hubbub.dynamics.state.WrappedCauchy;
import hubbub.network.Network;
import hubbub.text.Texts;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.apache.commons.numbers.complex.Complex;

/** Makes models. */
public final class Models {
  private Models() {}

  /** The seed draws the start, the followers' frequencies and the noise. */
  public static Model start(
      Network network, Parameters parameters, Solver solver, long seed, Start start) {
    NodeRoles roles = NodeRoles.of(network);
    NodeDraws draws = new NodeDraws(seed);
    if (start instanceof Start.Prepared prepared) {
      MeanFields fields = checked(prepared, roles);
      Phasors followers = new WrappedCauchy(roles, draws).phasors(fields).frozen();
      IntToDoubleFunction phaseOf =
          node ->
              network.isInfluencer(node)
                  ? prepared.influencerPhases().get(network.rank(node))
                  : followers.phase(node);
      return make(
          new ModelSetUp(network, roles, parameters, draws, 0, phaseOf, solver.version()),
          solver,
          () -> fields);
    }
    IntToDoubleFunction phaseOf = start instanceof Start.Random ? draws::phase : node -> 0;
    ModelSetUp setUp =
        new ModelSetUp(network, roles, parameters, draws, 0, phaseOf, solver.version());
    return make(setUp, solver, setUp::meanFields);
  }

  /**
   * Goes on from the given phase of every node, after a change of level, of influencers or of the
   * phases themselves. Each node keeps the frequency that the seed gives it, and each {@code
   * stream} has noise of its own.
   */
  public static Model resume(
      Network network,
      Parameters parameters,
      Solver solver,
      long seed,
      long stream,
      double[] phases) {
    if (phases.length != network.nodeCount()) {
      throw new IllegalArgumentException("Every node needs one phase");
    }
    ModelSetUp setUp =
        new ModelSetUp(
            network,
            NodeRoles.of(network),
            parameters,
            new NodeDraws(seed),
            stream,
            node -> phases[node],
            solver.version());
    return make(setUp, solver, setUp::meanFields);
  }

  private static Model make(ModelSetUp setUp, Solver solver, Supplier<MeanFields> fields) {
    return switch (solver.level()) {
      case NETWORK ->
          solver.scheme() == Scheme.FAST
              ? new FastModel(setUp, 1)
              : new PaperModel(setUp, solver.dt());
      case MEAN_FIELD -> new MeanFieldModel(setUp, fields.get());
      case AVERAGED -> new AveragedModel(setUp, fields.get());
    };
  }

  private static MeanFields checked(Start.Prepared start, NodeRoles roles) {
    MeanFields fields = new MeanFields(roles);
    if (start.meanFields().size() != fields.count()
        || start.influencerPhases().size() != roles.influencers().length) {
      throw Texts.refusal(
          "dynamics.start-misfit",
          start.meanFields().size(),
          start.influencerPhases().size(),
          fields.count(),
          roles.influencers().length);
    }
    if (!start.influencerPhases().stream().allMatch(Double::isFinite)) {
      throw Texts.refusal("dynamics.start-phase");
    }
    for (int partition = 0; partition < fields.count(); partition++) {
      Complex z = start.meanFields().get(partition);
      if (!(z.norm() <= 1 + 1e-6)) {
        throw Texts.refusal("dynamics.start-outside", partition + 1, z.abs());
      }
      fields.re[partition] = z.real();
      fields.im[partition] = z.imag();
      fields.keepInDisc(partition);
    }
    return fields;
  }
}
