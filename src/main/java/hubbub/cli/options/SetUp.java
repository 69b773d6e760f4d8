package hubbub.cli.options;

import hubbub.dynamics.Parameter;
import hubbub.experiment.Change;
import hubbub.experiment.Example;
import hubbub.experiment.Experiment;
import hubbub.experiment.Preset;
import hubbub.experiment.Scenario;
import hubbub.files.scenario.ScenarioFile;
import hubbub.network.Network;
import hubbub.text.BadInputException;
import hubbub.text.Texts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that choose a network and its parameters, shared by the window and the commands. */
public final class SetUp {
  @Option(names = "--preset", paramLabel = "NAME")
  @Nullable String preset;

  @Option(names = "--network", paramLabel = "FILE")
  @Nullable Path network;

  @Option(names = "--scenario", paramLabel = "FILE")
  @Nullable Path scenario;

  @Option(names = "--q", paramLabel = "X")
  @Nullable Double q;

  @Option(names = "--lambda", paramLabel = "X")
  @Nullable Double lambda;

  @Option(names = "--gap", paramLabel = "X")
  @Nullable Double gap;

  @Option(names = "--follower-noise", paramLabel = "X")
  @Nullable Double followerNoise;

  @Option(names = "--spread", paramLabel = "X")
  @Nullable Double spread;

  @Option(names = "--alpha", paramLabel = "X")
  @Nullable Double alpha;

  @Option(names = "--influencers", paramLabel = "K")
  @Nullable Integer influencers;

  @Option(names = "--seed", paramLabel = "N")
  @Nullable Long seed;

  @Mixin NetworkOptions reading = new NetworkOptions();

  /** Takes a file given without a flag. */
  public void take(Path file, boolean isScenario) {
    if (sources() > 0) {
      throw Texts.refusal("cli.one-source");
    }
    scenario = isScenario ? file : null;
    network = isScenario ? null : file;
  }

  /** The experiment that the flags describe, with its notices already on standard error. */
  public Experiment resolve() {
    return resolve(Preset.TWO_INFLUENCERS);
  }

  public Experiment resolve(Preset standard) {
    if (sources() > 1) {
      throw Texts.refusal("cli.one-source");
    }
    if (network == null) {
      reading.refuseIfGiven();
    }
    Map<Parameter, Double> values = values();
    values.forEach(SetUp::check);
    Experiment opened = open(standard);
    List<String> notices = new ArrayList<>(opened.notices());
    Scenario result = opened.scenario();
    if (influencers != null && network == null) {
      result = result.withInfluencers(Network.topSenders(result.network().graph(), influencers));
    }
    for (Map.Entry<Parameter, Double> value : values.entrySet()) {
      result = override(result, value.getKey(), value.getValue(), notices);
    }
    if (seed != null) {
      result = result.withSeed(seed);
    }
    notices.forEach(System.err::println);
    return new Experiment(result, opened.view(), opened.length(), notices);
  }

  private long sources() {
    return Stream.<@Nullable Object>of(preset, network, scenario).filter(Objects::nonNull).count();
  }

  private Experiment open(Preset standard) {
    if (scenario != null) {
      return ScenarioFile.read(scenario);
    }
    if (network != null) {
      return reading.open(network, influencers);
    }
    String name = preset == null ? standard.id() : preset;
    return Experiment.of(
        Example.named(name).map(Example::scenario).orElseGet(() -> Preset.named(name).scenario()));
  }

  private Map<Parameter, Double> values() {
    Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
    for (Parameter parameter : Parameter.values()) {
      Double value =
          switch (parameter) {
            case Q -> q;
            case LAMBDA -> lambda;
            case GAP -> gap;
            case FOLLOWER_NOISE -> followerNoise;
            case SPREAD -> spread;
            case ALPHA -> alpha;
          };
      if (value != null) {
        values.put(parameter, value);
      }
    }
    return values;
  }

  /** Refuses a value out of range, naming its flag. */
  public static void check(Parameter parameter, double value) {
    try {
      parameter.checked(value);
    } catch (BadInputException e) {
      throw new BadInputException("--" + parameter.id() + ": " + e.getMessage(), e);
    }
  }

  private static Scenario override(
      Scenario scenario, Parameter parameter, double value, List<String> notices) {
    List<Change.Timed> kept =
        scenario.changes().stream().filter(timed -> !timed.change().moves(parameter)).toList();
    if (kept.size() < scenario.changes().size()) {
      notices.add(Texts.get("cli.held", parameter.id(), parameter.symbol()));
    }
    return scenario.with(scenario.parameters().with(parameter, value)).withChanges(kept);
  }
}
