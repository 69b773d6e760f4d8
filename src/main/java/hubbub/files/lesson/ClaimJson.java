package hubbub.files.lesson;

import hubbub.dynamics.Ticks;
import hubbub.experiment.History;
import hubbub.experiment.lesson.Claim;
import hubbub.files.json.JsonValue;
import hubbub.network.Network;
import hubbub.text.Texts;

/** A claim in JSON: {@code {"when": "after", "from": 100, "to": 600, "above": 0.5}}. */
final class ClaimJson {
  /** Within what a run's history holds. */
  private static final double LATEST = 10_000;

  private ClaimJson() {}

  private enum When {
    BEFORE,
    AFTER
  }

  static Claim read(JsonValue json, Network network) {
    json.only("when", "from", "to", "partition", "above", "below");
    if (!json.has("above") && !json.has("below")) {
      throw json.error(Texts.get("lessons.no-bound"));
    }
    double from = json.get("from").number(0, LATEST - 1);
    double above = json.find("above").map(bound -> bound.number(0, 1)).orElse(0.0);
    int last = Math.min(History.PARTITIONS, network.partitions().count()) - 1;
    return new Claim(
        json.get("when").choice(When.class) == When.AFTER,
        Ticks.of(from),
        Ticks.of(json.get("to").number(from + 1, LATEST)),
        json.find("partition").map(number -> number.integer(0, last)).orElse(History.GLOBAL),
        above,
        json.find("below").map(bound -> bound.number(above, 1)).orElse(1.0));
  }
}
