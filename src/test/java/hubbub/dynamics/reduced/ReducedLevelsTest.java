package hubbub.dynamics.reduced;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import hubbub.dynamics.Level;
import hubbub.dynamics.Model;
import hubbub.dynamics.Models;
import hubbub.dynamics.Parameter;
import hubbub.dynamics.Parameters;
import hubbub.dynamics.Phasors;
import hubbub.dynamics.Runs;
import hubbub.dynamics.SampleNetworks;
import hubbub.dynamics.Snapshot;
import hubbub.dynamics.Solver;
import hubbub.dynamics.Start;
import hubbub.dynamics.Ticks;
import hubbub.network.Generators;
import hubbub.network.Network;
import hubbub.text.BadInputException;
import hubbub.theory.Coupling;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;

class ReducedLevelsTest {
  private static final Solver MEAN_FIELD = Solver.STANDARD.with(Level.MEAN_FIELD);
  private static final Solver AVERAGED = Solver.STANDARD.with(Level.AVERAGED);

  /** Its partitions are a, b and a + b, in this order. */
  private static final Network TWO = Generators.partitioned(List.of(300, 300, 300));

  private static final Start.Prepared APART =
      new Start.Prepared(
          List.of(
              Complex.ofPolar(0.9, Math.PI / 2), Complex.ofPolar(0.9, -Math.PI / 4), Complex.ZERO),
          List.of(Math.PI, -Math.PI / 2));

  @Test
  void theAveragedLevelFollowsTheExpectedTransient() {
    Parameters parameters = new Parameters(200.0 / 198, 100.0 / 198, 198, 0, 0.02, -0.1, Map.of());
    Model model = Models.start(TWO, parameters, AVERAGED, 1, APART);
    List<String[]> rows = Runs.table("averaged-transient.csv");
    assertTrue(rows.size() > 20);
    int[] columns = {1, 5, 3};
    long tick = 0;
    for (String[] row : rows) {
      model.advance(Ticks.of(Double.parseDouble(row[0])) - tick);
      tick = Ticks.of(Double.parseDouble(row[0]));
      for (int partition = 0; partition < 3; partition++) {
        Complex expected =
            Complex.ofCartesian(
                Double.parseDouble(row[columns[partition]]),
                Double.parseDouble(row[columns[partition] + 1]));
        assertEquals(0, distance(expected, model.meanField(partition)), 1e-4, "t = " + row[0]);
      }
    }
  }

  @Test
  void theAveragedLevelCountsFollowerNoiseAsSpreadAndRecoversFromIncoherence() {
    Parameters parameters = new Parameters(0.1, 0.51, 18, 0.015, 0.005, -0.1, Map.of());
    Model model = Models.start(TWO, parameters, AVERAGED, 1, Start.RANDOM);
    model.advance(Ticks.of(1500));
    assertEquals(0, model.meanField().abs(), 1e-4);
    model.setParameters(parameters.with(Parameter.Q, 1));
    model.advance(Ticks.of(500));
    assertTrue(model.meanField().abs() > 0.7);
    model.advance(Ticks.of(1000));
    assertEquals(0.77707056622, model.meanField().abs(), 1e-4);
  }

  @Test
  void anAveragedInfluencerShowsItsOwnG() {
    Parameters parameters =
        Parameters.STANDARD.withOwn(1, Map.of(Parameter.Q, 3.0, Parameter.LAMBDA, 1.5));
    Snapshot snapshot = Models.start(TWO, parameters, AVERAGED, 1, APART).snapshot();
    Complex expected = Coupling.of(Complex.ofPolar(0.45, -Math.PI / 4), 1.5, 3, -0.1);
    assertEquals(0, distance(expected, snapshot.influencerMeans().get(1)), 1e-6);
    assertEquals(expected.arg(), snapshot.nodes().phase(TWO.influencers().get(1)), 1e-5);
  }

  @Test
  void quietMeanFieldsTrackALargeNetworkWithSpread() {
    Network large = Generators.partitioned(List.of(10_000, 10_000, 10_000));
    Parameters parameters = new Parameters(0, 0.8, 5, 0, 0.05, -0.1, Map.of());
    Model network = Models.start(large, parameters, Solver.STANDARD, 1, APART);
    Model fields = Models.start(large, parameters, MEAN_FIELD, 1, APART);
    network.advance(Ticks.of(8));
    fields.advance(Ticks.of(8));
    for (int partition = 0; partition < 3; partition++) {
      assertTrue(distance(APART.meanFields().get(partition), fields.meanField(partition)) > 0.1);
      assertEquals(0, distance(network.meanField(partition), fields.meanField(partition)), 0.03);
    }
  }

  @Test
  void noisyMeanFieldsMeetTheTheoryAtAWideGap() {
    Parameters parameters = new Parameters(1, 0.51, 198, 0, 0.02, -0.1, Map.of());
    Model model = Models.start(TWO, parameters, MEAN_FIELD, 1, Start.RANDOM);
    assertEquals(0.777, Runs.measure(model, 3000).mean(), 0.02);
  }

  @Test
  void aPartitionWithoutInfluencersOnlyDecays() {
    for (Solver solver : List.of(MEAN_FIELD, AVERAGED)) {
      Model model =
          Models.start(
              SampleNetworks.lattice(), Parameters.STANDARD, solver, 1, Start.SYNCHRONIZED);
      model.advance(Ticks.of(50));
      assertEquals(Math.exp(-1), model.meanField().abs(), 1e-5);
    }
  }

  @Test
  void fullOrderWithoutSpreadStaysInTheDiscEvenWhereItIsUnstable() {
    Parameters parameters = new Parameters(0, 0.9, 18, 0, 0, -0.7, Map.of());
    for (Solver solver : List.of(MEAN_FIELD, AVERAGED)) {
      Model model = Models.start(TWO, parameters, solver, 1, Start.SYNCHRONIZED);
      for (int time = 0; time < 300; time++) {
        model.advance(Ticks.of(1));
        assertTrue(model.meanField(0).abs() <= 1 + 1e-12);
      }
    }
  }

  @Property(tries = 3000, seed = "1")
  void changingLevelKeepsEachMeanField(
      @ForAll @IntRange(min = 2, max = 40) int size,
      @ForAll @DoubleRange(max = 1) @Scale(4) double order,
      @ForAll @DoubleRange(max = 6.28) double phase,
      @ForAll long seed) {
    Network network = Generators.partitioned(List.of(size));
    Complex z = Complex.ofPolar(order, phase);
    Start start = new Start.Prepared(List.of(z), List.of(1.0));
    Model model = Models.start(network, Parameters.STANDARD, AVERAGED, seed, start);
    for (Solver next : List.of(MEAN_FIELD, Solver.STANDARD, AVERAGED)) {
      model = Models.resume(network, Parameters.STANDARD, next, seed, 1, Runs.phases(model));
      assertEquals(0, distance(z, model.meanField(0)), 1e-4);
    }
  }

  /** The second moment of a wrapped Cauchy distribution is the square of its first. */
  @Test
  void aPreparedStartIsWrappedCauchy() {
    Phasors nodes =
        Models.start(TWO, Parameters.STANDARD, Solver.STANDARD, 1, APART).snapshot().nodes();
    Complex squares = Complex.ZERO;
    for (int node = 0; node < nodes.size(); node++) {
      if (TWO.partitions().of(node) == 0) {
        squares = squares.add(nodes.get(node).multiply(nodes.get(node)));
      }
    }
    assertEquals(0, distance(Complex.ofCartesian(-0.81, 0), squares.divide(300)), 1e-4);
    assertEquals(-Math.PI / 2, nodes.phase(TWO.influencers().get(1)), 1e-5);
  }

  @Test
  void aPreparedStartThatDoesNotFitIsRefused() {
    List<Complex> tooLong = List.of(Complex.ZERO, Complex.ofCartesian(1, 1), Complex.ZERO);
    Map.of(
            "3 partitions", new Start.Prepared(List.of(Complex.ZERO), APART.influencerPhases()),
            "2 influencers", new Start.Prepared(APART.meanFields(), List.of()),
            "Mean-field 2", new Start.Prepared(tooLong, APART.influencerPhases()),
            "finite", new Start.Prepared(APART.meanFields(), List.of(0.0, Double.NaN)))
        .forEach(
            (words, start) -> {
              BadInputException refusal =
                  assertThrows(
                      BadInputException.class,
                      () -> Models.start(TWO, Parameters.STANDARD, AVERAGED, 1, start));
              assertTrue(refusal.toString().contains(words), refusal::toString);
            });
  }

  private static double distance(Complex one, Complex other) {
    return one.subtract(other).abs();
  }
}
