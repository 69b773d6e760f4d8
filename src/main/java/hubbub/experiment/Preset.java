package hubbub.experiment;

import hubbub.dynamics.Parameter;
import hubbub.dynamics.Parameters;
import hubbub.network.BundledGraphs;
import hubbub.network.Generators;
import hubbub.network.Graph;
import hubbub.network.Network;
import hubbub.network.Weighting;
import hubbub.text.Texts;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** The paper's set-ups. Each has one fixed network, whatever the seed. */
public enum Preset implements BuiltIn {
  TWO_INFLUENCERS,
  TWO_INFLUENCERS_WIDE_GAP,
  SCALE_FREE,
  C_ELEGANS,
  THREE_INFLUENCERS,
  HUNDRED_INFLUENCERS,
  POLITICAL_BLOGS,
  SINGLE_INFLUENCER;

  private static final long SEED = 1;

  public static Preset named(String id) {
    for (Preset preset : values()) {
      if (preset.id().equals(id)) {
        return preset;
      }
    }
    String known = Arrays.stream(values()).map(Preset::id).collect(Collectors.joining(", "));
    throw Texts.refusal("presets.unknown", id, known);
  }

  @Override
  public String id() {
    return Texts.id(this);
  }

  @Override
  public Network network() {
    return switch (this) {
      case TWO_INFLUENCERS, TWO_INFLUENCERS_WIDE_GAP ->
          Generators.partitioned(Collections.nCopies(3, 300));
      case SCALE_FREE -> ledByTopSenders(Generators.scaleFree(1000, 2, 1, SEED), 5);
      case C_ELEGANS -> ledByTopSenders(BundledGraphs.read(id()), 15);
      case THREE_INFLUENCERS -> Generators.partitioned(Collections.nCopies(7, 100));
      case HUNDRED_INFLUENCERS -> Generators.randomInfluencers(3000, 100, 1 + 10.0 / 6, SEED);
      case POLITICAL_BLOGS -> ledByTopSenders(BundledGraphs.read(id()), 8);
      case SINGLE_INFLUENCER -> Generators.partitioned(List.of(300));
    };
  }

  static Network ledByTopSenders(Graph graph, int influencers) {
    return new Network(graph, Network.topSenders(graph, influencers), Weighting.PAPER);
  }

  public Parameters parameters() {
    return switch (this) {
      case TWO_INFLUENCERS_WIDE_GAP ->
          Parameters.STANDARD.with(Parameter.GAP, 198).with(Parameter.LAMBDA, 100.0 / 198);
      case POLITICAL_BLOGS -> Parameters.STANDARD.with(Parameter.FOLLOWER_NOISE, 0.04);
      default -> Parameters.STANDARD;
    };
  }

  @Override
  public Scenario scenario() {
    return Scenario.of(title(), network()).with(parameters());
  }
}
