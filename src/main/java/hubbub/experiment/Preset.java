package hubbub.experiment;

import hubbub.dynamics.Parameter;
import hubbub.dynamics.Parameters;
import hubbub.network.Network;
import hubbub.text.BadInputException;
import hubbub.text.Texts;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** The paper's set-ups. Each has one fixed network, whatever the seed. */
public enum Preset {
  TWO_INFLUENCERS,
  TWO_INFLUENCERS_WIDE_GAP,
  SCALE_FREE,
  C_ELEGANS,
  THREE_INFLUENCERS,
  HUNDRED_INFLUENCERS,
  POLITICAL_BLOGS,
  SINGLE_INFLUENCER;

  public static Preset named(String id) {
    for (Preset preset : values()) {
      if (preset.id().equals(id)) {
        return preset;
      }
    }
    String known = Arrays.stream(values()).map(Preset::id).collect(Collectors.joining(", "));
    throw new BadInputException(Texts.get("presets.unknown", id, known));
  }

  public String id() {
    return Texts.id(this);
  }

  public String title() {
    return Texts.get("presets." + id() + ".title");
  }

  public String description() {
    return Texts.get("presets." + id() + ".description");
  }

  public Network network() {
    hubbub.network.Graph.Builder links = new hubbub.network.Graph.Builder();
    for (int follower = 0; follower < 600; follower++) {
      links.link(0, 2 + follower, 1);
      links.link(1, 302 + follower, 1);
    }
    List<String> names = java.util.stream.IntStream.range(0, 902).mapToObj(n -> "n" + n).toList();
    return new Network(links.build(names, false), List.of(0, 1), hubbub.network.Weighting.PAPER);
  }

  public Parameters parameters() {
    return switch (this) {
      case TWO_INFLUENCERS_WIDE_GAP ->
          Parameters.STANDARD.with(Parameter.GAP, 198).with(Parameter.LAMBDA, 100.0 / 198);
      case POLITICAL_BLOGS -> Parameters.STANDARD.with(Parameter.FOLLOWER_NOISE, 0.04);
      default -> Parameters.STANDARD;
    };
  }

  public Scenario scenario() {
    return Scenario.of(title(), network()).with(parameters());
  }
}
