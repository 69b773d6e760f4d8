package hubbub.dynamics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import hubbub.experiment.Preset;
import hubbub.network.Graph;
import hubbub.network.Network;
import hubbub.theory.Coupling;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;

class NetworkLevelTest {
  private static final Solver PAPER = new Solver(Level.NETWORK, Scheme.PAPER, 5e-4);

  @Test
  void theWormResonatesAsTheReferenceDoes() {
    List<Reference> rows =
        Reference.paper().stream().filter(row -> row.name().equals("celegans")).toList();
    assertEquals(3, rows.size());
    rows.forEach(row -> assertAgrees(row.compare(3000)));
  }

  @Test
  void strongCouplingAndUnusualNetworksAgreeWithTheReference() {
    List<Reference> rows =
        Reference.extremes().stream()
            .filter(row -> List.of("lattice", "weighted").contains(row.name()))
            .toList();
    assertEquals(11, rows.size());
    rows.forEach(row -> assertAgrees(row.compare(1500)));
  }

  private static void assertAgrees(Reference.Comparison comparison) {
    assertTrue(comparison.agrees(), comparison::toString);
  }

  @Test
  void aWideGapMeetsTheTheory() {
    Parameters parameters =
        Parameters.STANDARD.with(Parameter.GAP, 198).with(Parameter.LAMBDA, 0.51);
    Network network = Preset.TWO_INFLUENCERS.network();
    Model model = Models.start(network, parameters, Solver.STANDARD, 1, Start.RANDOM);
    assertEquals(0.777, Runs.measure(model, 2000).mean(), 0.03);
  }

  @Test
  void anInfluencerWithAFixedInputHasTheMeanG() {
    for (double q : new double[] {0, 0.3, 1, 5}) {
      for (double lambda : new double[] {0.5, 2}) {
        Complex expected = Coupling.of(Complex.ofCartesian(0.8, 0), lambda, q, 0);
        Complex mean = HeldInfluencers.mean(0.8, lambda, q, 18, 300);
        assertEquals(0, mean.subtract(expected).abs(), 0.008, "q " + q + ", Λ " + lambda);
      }
    }
  }

  /** The mean of exp(iθ) over free oscillators with noise D decays as exp(−Dt). */
  @Test
  void bothSchemesGiveEachRoleItsNoise() {
    int half = 4000;
    Network network = SampleNetworks.network(new Graph.Builder(), 2 * half, true, half);
    Parameters parameters = new Parameters(0.5, 1, 2, 0.5, 0, 0, Map.of());
    for (Solver solver : List.of(Solver.STANDARD, new Solver(Level.NETWORK, Scheme.PAPER, 0.005))) {
      Model model = Models.start(network, parameters, solver, 1, Start.SYNCHRONIZED);
      model.advance(Ticks.of(1));
      assertEquals(Math.exp(-0.5), model.meanField().getReal(), 0.03);
      Phasors nodes = model.snapshot().nodes();
      Complex sum = Complex.ZERO;
      for (int node = 0; node < half; node++) {
        sum = sum.add(nodes.get(node));
      }
      assertEquals(0, sum.divide(half).subtract(Complex.ofPolar(Math.exp(-1), 2)).abs(), 0.04);
    }
  }

  /** A phasor that turns at ω, averaged exponentially over τ, has length 1/√(1 + ω²τ²). */
  @Test
  void influencerMeansRememberFourTimeUnits() {
    Network network = SampleNetworks.network(new Graph.Builder(), 2, true, 1);
    Parameters parameters = Parameters.STANDARD.with(Parameter.Q, 0).with(Parameter.GAP, 1);
    for (Solver solver : List.of(Solver.STANDARD, PAPER, PAPER.with(Level.MEAN_FIELD))) {
      Model model = Models.start(network, parameters, solver, 1, Start.RANDOM);
      model.advance(Ticks.of(40));
      assertEquals(1 / Math.sqrt(17), model.snapshot().influencerMeans().abs(0), 0.002);
    }
  }

  @Test
  void thePapersStepIsWarnedOfOnlyWhereItIsTooLarge() {
    Parameters wide = Parameters.STANDARD.with(Parameter.GAP, 198);
    assertTrue(PAPER.stepWarning(wide).orElseThrow().contains("0.099"));
    assertTrue(PAPER.stepWarning(wide).orElseThrow().contains("at most 0.0001"));
    assertTrue(PAPER.stepWarning(Parameters.STANDARD.with(Parameter.GAP, 40)).isEmpty());
    assertTrue(
        PAPER.stepWarning(Parameters.STANDARD.withOwn(0, Map.of(Parameter.Q, 3.0))).isPresent());
    assertTrue(Solver.STANDARD.stepWarning(wide).isEmpty());
    assertTrue(PAPER.with(Level.AVERAGED).stepWarning(wide).isEmpty());
  }
}
