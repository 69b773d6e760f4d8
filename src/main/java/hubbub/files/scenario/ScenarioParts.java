package hubbub.files.scenario;

import hubbub.experiment.Experiment;
import hubbub.experiment.View;
import hubbub.files.ClaimedFolder;
import hubbub.files.json.JsonText;
import hubbub.files.json.JsonValue;
import hubbub.files.json.LazyList;
import hubbub.network.Layout;
import hubbub.network.Network;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Scenarios, views and layouts within a document that is written again and again. Networks and
 * layouts are large and rarely change, so each is written once, to a numbered file in the
 * document's folder.
 */
public final class ScenarioParts {
  private final Path folder;
  private final IdentityHashMap<Object, Integer> written = new IdentityHashMap<>();
  private final Set<Integer> used = new HashSet<>();
  private final Map<Integer, Network> networks = new HashMap<>();
  private final Map<Integer, Layout> layouts = new HashMap<>();
  private int count;

  public ScenarioParts(Path folder) {
    this.folder = folder;
  }

  public Map<String, Object> write(Experiment experiment) {
    Map<String, Object> json = ScenarioFile.fields(experiment);
    Object network = Objects.requireNonNull(json.get("network"));
    json.put("network", number(experiment.scenario().network(), () -> Map.of("network", network)));
    return json;
  }

  public Experiment experiment(JsonValue json) {
    Network network =
        networks.computeIfAbsent(
            number(json.get("network")),
            number ->
                NetworkJson.read(JsonValue.read(file(number)).get("network"), new ArrayList<>()));
    return ScenarioFile.read(json, network);
  }

  /** Unlike a scenario's view, this may highlight a partition that the run gets only later. */
  public Map<String, Object> write(View view, Network network) {
    return Map.of("view", ViewJson.write(view, network), "highlighted", view.highlighted());
  }

  public View view(JsonValue json, Network network) {
    return ViewJson.read(json.get("view"), network)
        .withHighlighted(json.get("highlighted").integer(View.NONE, network.nodeCount()));
  }

  public int write(Layout layout) {
    return number(
        layout,
        () ->
            Map.of(
                "x",
                new LazyList<>(layout.nodeCount(), node -> (double) layout.x(node)),
                "y",
                new LazyList<>(layout.nodeCount(), node -> (double) layout.y(node))));
  }

  public Layout layout(JsonValue json, Network network) {
    return layouts.computeIfAbsent(
        number(json),
        number -> {
          JsonValue places = JsonValue.read(file(number));
          return new Layout(
              coordinates(places.get("x"), network), coordinates(places.get("y"), network));
        });
  }

  /** Removes the files that nothing has referred to since the last call. */
  public void removeUnused() {
    written.values().stream()
        .filter(number -> !used.contains(number))
        .map(this::file)
        .forEach(ClaimedFolder::remove);
    written.values().removeIf(number -> !used.contains(number));
    used.clear();
  }

  private static float[] coordinates(JsonValue json, Network network) {
    List<JsonValue> items = StartJson.exactly(json, network.nodeCount(), "scenarios.per-node");
    float[] values = new float[items.size()];
    for (int node = 0; node < values.length; node++) {
      values[node] = (float) items.get(node).number();
    }
    return values;
  }

  private int number(Object part, Supplier<Map<String, Object>> content) {
    int number =
        written.computeIfAbsent(
            part,
            unused -> {
              JsonText.write(file(++count), content.get());
              return count;
            });
    used.add(number);
    return number;
  }

  private static int number(JsonValue json) {
    return json.integer(1, Integer.MAX_VALUE);
  }

  private Path file(int number) {
    return folder.resolve("part-" + number + ".json");
  }
}
