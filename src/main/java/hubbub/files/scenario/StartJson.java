package hubbub.files.scenario;

import hubbub.dynamics.Start;
import hubbub.files.json.JsonValue;
import hubbub.network.Network;
import hubbub.text.Texts;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.complex.Complex;

/** A start in JSON: "random", "synchronized", or the mean-fields and influencers' phases. */
final class StartJson {
  private static final double ROUNDING = 1e-12;
  private static final double LARGEST_PHASE = 1e6;

  private StartJson() {}

  private enum Plain {
    RANDOM,
    SYNCHRONIZED
  }

  static Start read(JsonValue json, Network network) {
    if (!json.isObject()) {
      return json.choice(Plain.class) == Plain.RANDOM ? Start.RANDOM : Start.SYNCHRONIZED;
    }
    json.only("mean-fields", "influencer-phases");
    return new Start.Prepared(
        exactly(json.get("mean-fields"), network.partitions().count(), "scenarios.per-partition")
            .stream()
            .map(StartJson::meanField)
            .toList(),
        exactly(
                json.get("influencer-phases"),
                network.influencers().size(),
                "scenarios.per-influencer")
            .stream()
            .map(phase -> phase.number(-LARGEST_PHASE, LARGEST_PHASE))
            .toList());
  }

  private static Complex meanField(JsonValue json) {
    List<JsonValue> parts = exactly(json, 2, "scenarios.complex");
    Complex z = Complex.ofCartesian(parts.get(0).number(), parts.get(1).number());
    if (z.abs() > 1 + ROUNDING) {
      throw json.error(Texts.get("scenarios.outside-circle"));
    }
    return z;
  }

  static List<JsonValue> exactly(JsonValue json, int count, String complaint) {
    List<JsonValue> items = json.items();
    if (items.size() != count) {
      throw json.error(Texts.get(complaint, count, items.size()));
    }
    return items;
  }

  static Object write(Start start) {
    if (start instanceof Start.Prepared prepared) {
      Map<String, Object> json = new LinkedHashMap<>();
      json.put(
          "mean-fields",
          prepared.meanFields().stream().map(z -> List.of(z.getReal(), z.getImaginary())).toList());
      json.put("influencer-phases", prepared.influencerPhases());
      return json;
    }
    return Texts.id(start instanceof Start.Random ? Plain.RANDOM : Plain.SYNCHRONIZED);
  }
}
