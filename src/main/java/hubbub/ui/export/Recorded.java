package hubbub.ui.export;

import hubbub.experiment.Experiment;
import hubbub.experiment.Scenario;
import hubbub.experiment.View;
import hubbub.export.movie.Framing;
import hubbub.export.movie.MovieOptions;
import hubbub.export.movie.RunFootage;
import hubbub.export.movie.Take;
import hubbub.files.json.JsonValue;
import hubbub.files.scenario.ScenarioParts;
import hubbub.files.unsaved.WorkFormat;
import hubbub.network.Layout;
import hubbub.text.Texts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What the Record button has noted.
 *
 * @param speed the one at which it was watched
 */
record Recorded(RunFootage footage, double speed) {
  String title() {
    return footage.takes().get(0).scenario().title();
  }

  /** With the layouts that the user saw, so that it gives the same frames when read back. */
  static final class Format implements WorkFormat<Recorded> {
    @Override
    public Map<String, Object> write(Recorded recorded, ScenarioParts parts) {
      return Map.of(
          "speed",
          recorded.speed(),
          "takes",
          recorded.footage().takes().stream().map(take -> writeTake(take, parts)).toList());
    }

    @Override
    public Recorded read(JsonValue json, ScenarioParts parts) {
      List<Take> takes =
          filled(json.get("takes")).stream().map(take -> readTake(take, parts)).toList();
      return new Recorded(
          new RunFootage(takes),
          json.get("speed").number(MovieOptions.SLOWEST_SPEED, MovieOptions.FASTEST_SPEED));
    }

    // Panning makes a framing for each frame, so each lists only the nodes moved since the last.
    private static Map<String, Object> writeTake(Take take, ScenarioParts parts) {
      List<Object> framings = new ArrayList<>();
      Map<Integer, Layout.Point> before = Map.of();
      for (Map.Entry<Long, Framing> entry : take.framings().entrySet()) {
        View view = entry.getValue().view();
        boolean adds = view.moved().keySet().containsAll(before.keySet());
        Map<Integer, Layout.Point> moved = new HashMap<>(view.moved());
        if (adds) {
          before.forEach(moved::remove);
        }
        Map<String, Object> json =
            new LinkedHashMap<>(parts.write(view.withMoved(moved), take.scenario().network()));
        json.put("tick", entry.getKey());
        json.put("adds", adds);
        Optional.ofNullable(entry.getValue().layout())
            .ifPresent(layout -> json.put("layout", parts.write(layout)));
        framings.add(json);
        before = view.moved();
      }
      return Map.of(
          "from",
          take.from(),
          "to",
          take.to(),
          "scenario",
          parts.write(Experiment.of(take.scenario())),
          "framings",
          framings);
    }

    private static Take readTake(JsonValue json, ScenarioParts parts) {
      Scenario scenario = parts.experiment(json.get("scenario")).scenario();
      NavigableMap<Long, Framing> framings = new TreeMap<>();
      Map<Integer, Layout.Point> moved = new HashMap<>();
      for (JsonValue item : filled(json.get("framings"))) {
        View view = parts.view(item, scenario.network());
        if (!item.get("adds").flag()) {
          moved.clear();
        }
        moved.putAll(view.moved());
        Layout layout =
            item.find("layout")
                .map(number -> parts.layout(number, scenario.network()))
                .orElse(null);
        framings.put(item.get("tick").whole(), new Framing(view.withMoved(moved), layout));
      }
      return new Take(scenario, json.get("from").whole(), json.get("to").whole(), framings);
    }

    private static List<JsonValue> filled(JsonValue list) {
      if (list.items().isEmpty()) {
        throw list.error(Texts.get("export.empty-list"));
      }
      return list.items();
    }
  }
}
