package hubbub.files.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.dynamics.Level;
import hubbub.dynamics.Parameter;
import hubbub.dynamics.Parameters;
import hubbub.dynamics.Scheme;
import hubbub.dynamics.Solver;
import hubbub.dynamics.Start;
import hubbub.experiment.Change;
import hubbub.experiment.Experiment;
import hubbub.experiment.Scenario;
import hubbub.experiment.View;
import hubbub.network.Graph;
import hubbub.network.Layout;
import hubbub.network.Network;
import hubbub.network.Weighting;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.apache.commons.numbers.complex.Complex;

class ScenarioRoundTripTest {
  private static final double[] ODD_WEIGHTS = {
    1, 0, -0.0, -3, 1e-300, 1e300, 0x1p53, Double.NaN, Double.NEGATIVE_INFINITY
  };

  @Property(seed = "4", tries = 40)
  void anyExperimentComesBackEqual(
      @ForAll @Size(min = 3, max = 12) List<@StringLength(max = 4) String> names,
      @ForAll @StringLength(max = 20) String words,
      @ForAll long seed) {
    Random random = new Random(seed);
    Network network = network(names, random);
    Parameters parameters =
        Parameters.STANDARD.withOwn(1, Map.of(Parameter.GAP, value(Parameter.GAP, random)));
    for (Parameter parameter : Parameter.values()) {
      parameters = parameters.with(parameter, value(parameter, random));
    }
    Solver solver =
        new Solver(
            pick(Level.values(), random),
            pick(Scheme.values(), random),
            random.nextDouble(1e-7, 0.02));
    Scenario scenario =
        new Scenario(words, network, parameters, solver, start(network, random), seed, List.of());
    for (int count = 0; count < 12; count++) {
      scenario = scenario.plus(random.nextLong(50_000_000_000L), change(words, random));
    }
    View view =
        View.STANDARD
            .with(pick(View.Style.values(), random))
            .with(new View.Camera(random.nextDouble(0.1, 50), random.nextGaussian(), -0.0))
            .withSpeed(random.nextDouble(0.1, 1000))
            .withMoved(2, new Layout.Point(random.nextGaussian(), random.nextGaussian()));
    Experiment experiment = new Experiment(scenario, view, random.nextInt(1 << 30), List.of());

    assertThat(ScenarioText.fromJson(ScenarioText.toJson(experiment), "x")).isEqualTo(experiment);
  }

  private static Network network(List<String> names, Random random) {
    boolean used = random.nextBoolean();
    Graph.Builder links = new Graph.Builder();
    for (int count = random.nextInt(40); count > 0; count--) {
      links.link(
          random.nextInt(names.size()),
          random.nextInt(names.size()),
          used ? random.nextDouble() : ODD_WEIGHTS[random.nextInt(ODD_WEIGHTS.length)]);
    }
    return new Network(
        links.build(names, random.nextBoolean()),
        List.of(1, 0),
        used ? new Weighting.AsGiven() : new Weighting.ByRole(random.nextDouble()));
  }

  private static Start start(Network network, Random random) {
    Start prepared =
        new Start.Prepared(
            Stream.generate(() -> Complex.ofPolar(random.nextInt(3) / 2.0, random.nextGaussian()))
                .limit(network.partitions().count())
                .toList(),
            List.of(random.nextGaussian(), Math.PI));
    return pick(new Start[] {Start.RANDOM, Start.SYNCHRONIZED, prepared}, random);
  }

  private static Change change(String words, Random random) {
    Parameter parameter = pick(Parameter.values(), random);
    return pick(
        new Change[] {
          new Change.SetParameter(parameter, value(parameter, random)),
          new Change.Ramp(parameter, value(parameter, random), random.nextInt(1000)),
          new Change.SetOwn(1, Map.of(Parameter.Q, value(Parameter.Q, random))),
          new Change.SetOwn(1, Map.of()),
          new Change.SetInfluencers(List.of(2, 1)),
          new Change.SetLevel(pick(Level.values(), random)),
          new Change.Scramble(random.nextInt(-1, 1)),
          new Change.Caption(words)
        },
        random);
  }

  private static double value(Parameter parameter, Random random) {
    return random.nextDouble(parameter.min(), parameter.max());
  }

  private static <T> T pick(T[] choices, Random random) {
    return choices[random.nextInt(choices.length)];
  }
}
