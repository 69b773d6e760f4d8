package hubbub.dynamics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import hubbub.dynamics.state.NodeDraws;
import hubbub.network.Generators;
import hubbub.network.Graph;
import hubbub.network.Inputs;
import hubbub.network.Network;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Without noise, each scheme must follow the model's equations node by node. */
class EquationsTest {
  private static final double DURATION = 2;
  private static final Parameters QUIET =
      new Parameters(0, 0.9, 6, 0, 0.1, -0.4, Map.of())
          .withOwn(1, Map.of(Parameter.GAP, 9.0, Parameter.LAMBDA, 1.4));

  @Test
  void bothSchemesFollowTheEquations() {
    List<Network> networks =
        List.of(
            SampleNetworks.weighted(),
            SampleNetworks.lattice(),
            SampleNetworks.random(80, 30, 1),
            Generators.partitioned(List.of(700, 5, 600)));
    for (Network network : networks) {
      double[] start = start(network);
      double[] exact = rungeKutta(network, start);
      Solver paper = new Solver(Level.NETWORK, Scheme.PAPER, 5e-4);
      assertEquals(0, miss(Models.resume(network, QUIET, paper, 1, 1, start), exact), 0.01);
      assertEquals(0, miss(Runs.refined(network, QUIET, 1, start, 1), exact), 0.01);
    }
  }

  @Test
  void theFastSchemeIsOfSecondOrder() {
    for (Network network : List.of(SampleNetworks.weighted(), SampleNetworks.small())) {
      double[] start = start(network);
      double[] exact = rungeKutta(network, start);
      double whole = miss(Runs.refined(network, QUIET, 1, start, 1), exact);
      double halved = miss(Runs.refined(network, QUIET, 1, start, 2), exact);
      assertEquals(4, whole / halved, 1);
    }
  }

  @Test
  void nodesThatReceiveNothingTurnFreelyHoweverFast() {
    Network network = SampleNetworks.network(new Graph.Builder(), 3000, true, 1500);
    Parameters parameters = QUIET.with(Parameter.SPREAD, 0.5);
    Model model = Models.start(network, parameters, Solver.STANDARD, 1, Start.SYNCHRONIZED);
    model.advance(Ticks.of(DURATION));
    double[] phases = Runs.phases(model);
    for (int node = 0; node < phases.length; node++) {
      double expected = DURATION * frequency(network, parameters, node);
      assertEquals(0, Math.IEEEremainder(phases[node] - expected, 2 * Math.PI), 1e-3);
    }
    // The mean of exp(iγνt) over a Cauchy ν is exp(−γt).
    assertEquals(Math.exp(-0.5 * DURATION), model.meanField().getReal(), 0.06);
  }

  @Test
  void onlyTheRatiosOfWeightsCount() {
    assertTrue(Arrays.equals(withWeights(1), withWeights(0x1p1022)));
    assertTrue(Arrays.equals(withWeights(1), withWeights(0x1p-1070)));
  }

  private static double[] withWeights(double unit) {
    Graph.Builder links = new Graph.Builder();
    links.link(0, 1, 3 * unit);
    links.link(0, 2, 2 * unit);
    links.link(1, 2, 3 * unit);
    Network network = SampleNetworks.network(links, 3, false, 1);
    Model model = Models.start(network, QUIET, Solver.STANDARD, 1, Start.RANDOM);
    model.advance(50);
    assertTrue(model.meanField().isFinite());
    return Runs.phases(model);
  }

  private static double[] start(Network network) {
    double[] phases = new double[network.nodeCount()];
    Arrays.setAll(phases, node -> 2 * Math.sin(node));
    return phases;
  }

  /** The mean distance in phase. */
  private static double miss(Model model, double[] exact) {
    model.advance(Ticks.of(DURATION));
    double[] phases = Runs.phases(model);
    double sum = 0;
    for (int node = 0; node < exact.length; node++) {
      sum += Math.abs(Math.IEEEremainder(phases[node] - exact[node], 2 * Math.PI));
    }
    return sum / exact.length;
  }

  private static double frequency(Network network, Parameters parameters, int node) {
    return network.isInfluencer(node)
        ? parameters.get(Parameter.GAP, node)
        : parameters.spread() * new NodeDraws(1).frequency(node);
  }

  private static double[] rungeKutta(Network network, double[] start) {
    int steps = 400;
    double h = DURATION / steps;
    double[] free = new double[start.length];
    Arrays.setAll(free, node -> frequency(network, QUIET, node));
    double[] x = start.clone();
    for (int step = 0; step < steps; step++) {
      double[] a = rates(network, free, x, free, 0);
      double[] b = rates(network, free, x, a, h / 2);
      double[] c = rates(network, free, x, b, h / 2);
      double[] d = rates(network, free, x, c, h);
      Arrays.setAll(x, node -> x[node] + h * (a[node] + 2 * b[node] + 2 * c[node] + d[node]) / 6);
    }
    return x;
  }

  private static double[] rates(
      Network network, double[] free, double[] x, double[] slope, double h) {
    Inputs inputs = network.inputs();
    double[] rates = free.clone();
    for (int node = 0; node < x.length; node++) {
      double sum = 0;
      double total = 0;
      for (int entry = inputs.start(node); entry < inputs.start(node + 1); entry++) {
        int other = inputs.source(entry);
        double difference = x[other] - x[node] + h * (slope[other] - slope[node]);
        sum += inputs.weight(entry) * Math.sin(difference - QUIET.alpha());
        total += inputs.weight(entry);
      }
      double gain = network.isInfluencer(node) ? free[node] * QUIET.get(Parameter.LAMBDA, node) : 1;
      rates[node] += total == 0 ? 0 : gain * sum / total;
    }
    return rates;
  }
}
