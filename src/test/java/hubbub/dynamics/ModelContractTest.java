package hubbub.dynamics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import hubbub.network.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class ModelContractTest {
  private static final List<Solver> SOLVERS =
      List.of(
          Solver.STANDARD,
          new Solver(Level.NETWORK, Scheme.PAPER, 0.003),
          Solver.STANDARD.with(Level.MEAN_FIELD),
          Solver.STANDARD.with(Level.AVERAGED));

  record Case(Network network, Solver solver, Parameters first, Parameters second, long seed) {
    Model start() {
      return Models.start(network, first, solver, seed, Start.RANDOM);
    }
  }

  @Provide
  Arbitrary<Case> cases() {
    return Combinators.combine(
            Arbitraries.integers().between(6, 60),
            Arbitraries.integers().between(0, 5),
            Arbitraries.of(SOLVERS),
            Arbitraries.longs())
        .as(
            (nodes, influencers, solver, seed) -> {
              Random random = new Random(seed);
              Network network = SampleNetworks.random(nodes, influencers, seed);
              return new Case(network, solver, anywhere(random), anywhere(random), seed);
            });
  }

  /** Often at the very end of a slider. */
  private static Parameters anywhere(Random random) {
    Parameters parameters = Parameters.STANDARD;
    for (Parameter each : Parameter.values()) {
      double fraction = 1.3 * random.nextDouble() - 0.15;
      parameters = parameters.with(each, each.between(each.min(), each.max(), fraction));
    }
    return random.nextBoolean()
        ? parameters
        : parameters.withOwn(0, Map.of(Parameter.Q, random.nextDouble()));
  }

  @Property(tries = 150, seed = "1")
  void splittingLookingAndCopyingChangeNothing(@ForAll("cases") Case run) {
    Model whole = run.start();
    whole.advance(13);
    whole.setParameters(run.second());
    whole.advance(18);

    Model pieces = run.start();
    Random random = new Random(run.seed());
    for (int tick = 0; tick < 31; tick++) {
      if (tick == 13) {
        pieces.setParameters(anywhere(random));
        pieces.snapshot();
        pieces.setParameters(run.second());
      }
      pieces.advance(1);
      pieces.meanField(0);
      pieces.snapshot();
      Model copy = pieces.copy();
      Model abandoned = random.nextBoolean() ? pieces : copy;
      pieces = abandoned == copy ? pieces : copy;
      abandoned.setParameters(Parameters.STANDARD);
      abandoned.advance(1);
    }
    assertEquals(values(whole), values(pieces));
  }

  @Property(tries = 60, seed = "2")
  void settingWhatIsAlreadySetChangesNothing(@ForAll("cases") Case run) {
    Model plain = run.start();
    plain.advance(14);
    Model set = run.start();
    set.advance(7);
    set.setParameters(run.second());
    set.setParameters(run.first());
    set.advance(7);
    assertEquals(values(plain), values(set));
  }

  @Property(tries = 150, seed = "3")
  void snapshotsAreSoundAndStayAsTheyWere(@ForAll("cases") Case run) {
    Model model = run.start();
    model.advance(23);
    Snapshot snapshot = model.snapshot();
    for (int node = 0; node < run.network().nodeCount(); node++) {
      assertEquals(1, snapshot.nodes().abs(node), 1e-3);
    }
    for (int partition = 0; partition < run.network().partitions().count(); partition++) {
      assertTrue(snapshot.meanFields().abs(partition) <= 1.001);
      assertEquals(
          0, model.meanField(partition).subtract(snapshot.meanFields().get(partition)).abs(), 1e-6);
    }
    assertEquals(model.meanField(), snapshot.meanField());
    List<Float> before = values(snapshot);
    model.advance(3);
    assertEquals(before, values(snapshot));
  }

  @Test
  void aChangeActsInItsOwnTick() {
    for (Solver solver : SOLVERS) {
      for (Parameter parameter : Parameter.values()) {
        Model model =
            Models.start(SampleNetworks.weighted(), Parameters.STANDARD, solver, 1, Start.RANDOM);
        model.advance(7);
        Model changed = model.copy();
        changed.setParameters(Parameters.STANDARD.with(parameter, parameter.max() / 2));
        model.advance(1);
        changed.advance(1);
        boolean unused = solver.level() == Level.AVERAGED && parameter == Parameter.GAP;
        assertEquals(unused, values(model).equals(values(changed)), solver + " " + parameter);
      }
    }
  }

  @Test
  void streamsHaveTheirOwnNoiseButTheSameFrequencies() {
    Parameters quiet =
        Parameters.STANDARD
            .with(Parameter.Q, 0)
            .with(Parameter.FOLLOWER_NOISE, 0)
            .with(Parameter.SPREAD, 0.1);
    assertEquals(resumed(quiet, 1, 1), resumed(quiet, 1, 2));
    assertNotEquals(resumed(quiet, 1, 1), resumed(quiet, 2, 1));
    assertNotEquals(resumed(Parameters.STANDARD, 1, 1), resumed(Parameters.STANDARD, 1, 2));
  }

  private static List<Float> resumed(Parameters parameters, long seed, long stream) {
    Model model =
        Models.resume(
            SampleNetworks.small(), parameters, Solver.STANDARD, seed, stream, new double[122]);
    model.advance(10);
    return values(model);
  }

  /**
   * Saved scenarios rely on these bits. When they change on purpose, raise {@link Solver#VERSION}
   * along with them.
   */
  @Test
  void trajectoriesAreThoseOfThisVersion() {
    Parameters parameters = Parameters.STANDARD.with(Parameter.SPREAD, 0.3);
    List<Integer> fingerprints = new ArrayList<>();
    for (Solver solver : SOLVERS) {
      List<Float> all = new ArrayList<>();
      for (Network network : List.of(SampleNetworks.small(), SampleNetworks.weighted())) {
        Model model = Models.start(network, parameters, solver, 1, Start.RANDOM);
        model.advance(1000);
        all.addAll(values(model));
      }
      fingerprints.add(all.hashCode());
    }
    assertEquals(List.of(-2060948978, -766280747, -2077010320, -1613724486), fingerprints);
  }

  private static List<Float> values(Model model) {
    return values(model.snapshot());
  }

  private static List<Float> values(Snapshot snapshot) {
    List<Float> values = new ArrayList<>();
    for (Phasors row :
        List.of(snapshot.nodes(), snapshot.influencerMeans(), snapshot.meanFields())) {
      for (int index = 0; index < row.size(); index++) {
        values.add(row.re(index));
        values.add(row.im(index));
      }
    }
    return values;
  }
}
