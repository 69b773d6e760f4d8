package hubbub.files.scenario;

import hubbub.experiment.Preset;
import hubbub.files.json.JsonValue;
import hubbub.files.json.LazyList;
import hubbub.network.Graph;
import hubbub.network.Network;
import hubbub.network.Weighting;
import hubbub.text.Texts;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A network in JSON: a preset's id, or all its nodes and links. */
final class NetworkJson {
  private static final int USUAL_INFLUENCERS = 5;
  private static final List<String> NOT_FINITE = List.of("NaN", "Infinity", "-Infinity");

  private NetworkJson() {}

  static Optional<Preset> preset(JsonValue json) {
    return (json.isText() ? Optional.of(json) : json.find("preset"))
        .map(id -> id.choice(Preset.class));
  }

  static Network read(JsonValue json, List<String> notices) {
    Optional<Network> preset = preset(json).map(Preset::network);
    if (json.isText()) {
      return preset.orElseThrow();
    }
    if (preset.isPresent()) {
      json.only("preset", "checksum", "influencers", "weights");
    } else {
      json.only("directed", "influencers", "weights", "nodes", "links");
    }
    Graph graph = preset.map(Network::graph).orElseGet(() -> graph(json));
    if (json.has("checksum") && !json.get("checksum").text().equals(checksum(graph))) {
      notices.add(Texts.get("scenarios.other-preset", json.get("preset").text()));
    }
    List<Integer> influencers =
        json.find("influencers")
            .map(new NodeNames(graph.names())::readInfluencers)
            .or(() -> preset.map(Network::influencers))
            .orElseGet(
                () ->
                    Network.topSenders(graph, Math.min(USUAL_INFLUENCERS, graph.nodeCount() - 1)));
    Weighting weighting =
        json.find("weights")
            .map(NetworkJson::weighting)
            .or(() -> preset.map(Network::weighting))
            .orElse(Weighting.PAPER);
    return preset
        .filter(
            same -> same.influencers().equals(influencers) && same.weighting().equals(weighting))
        .orElseGet(() -> json.checked(() -> new Network(graph, influencers, weighting)));
  }

  private static Weighting weighting(JsonValue json) {
    if (json.isObject()) {
      return new Weighting.ByRole(
          json.only("between-followers").get("between-followers").number(0, 1));
    }
    if (json.isText() && json.text().equals("as-given")) {
      return new Weighting.AsGiven();
    }
    throw json.error(Texts.get("scenarios.weights", json.describe()));
  }

  private static Graph graph(JsonValue json) {
    List<String> names = json.get("nodes").items().stream().map(JsonValue::text).toList();
    if (names.isEmpty()) {
      throw json.get("nodes").error(Texts.get("scenarios.no-nodes"));
    }
    NodeNames nodes = new NodeNames(names);
    Graph.Builder builder = new Graph.Builder();
    for (JsonValue link : json.get("links").items()) {
      List<JsonValue> parts = link.items();
      if (parts.size() != 2 && parts.size() != 3) {
        throw link.error(Texts.get("scenarios.link"));
      }
      builder.link(
          nodes.read(parts.get(0)),
          nodes.read(parts.get(1)),
          parts.size() == 2 ? 1 : weight(parts.get(2)));
    }
    return builder.build(names, json.find("directed").map(JsonValue::flag).orElse(false));
  }

  private static double weight(JsonValue json) {
    return json.isText() && NOT_FINITE.contains(json.text())
        ? Double.parseDouble(json.text())
        : json.number();
  }

  /** Of presets that share a network, the one with this title is named. */
  static Map<String, Object> write(Network network, String title) {
    Graph graph = network.graph();
    Optional<Preset> preset =
        Arrays.stream(Preset.values())
            .sorted(Comparator.comparing(each -> !each.title().equals(title)))
            .toList()
            .stream()
            .filter(each -> each.network().graph().equals(graph))
            .findFirst();
    Map<String, Object> json = new LinkedHashMap<>();
    if (preset.isPresent()) {
      json.put("preset", preset.get().id());
      json.put("checksum", checksum(graph));
    }
    json.put("influencers", new NodeNames(graph.names()).write(network.influencers()));
    json.put(
        "weights",
        network.weighting() instanceof Weighting.ByRole rule
            ? Map.of("between-followers", rule.followerWeight())
            : "as-given");
    if (preset.isEmpty()) {
      json.put("directed", graph.directed());
      json.put("nodes", graph.names());
      json.put("links", new LazyList<>(graph.linkCount(), link -> link(graph, link)));
    }
    return json;
  }

  private static List<Object> link(Graph graph, int link) {
    return graph.weight(link) == 1
        ? List.of(graph.source(link), graph.target(link))
        : List.of(graph.source(link), graph.target(link), graph.weight(link));
  }

  // Tells whether a preset's links are still those that the file was saved with.
  private static String checksum(Graph graph) {
    int hash = graph.nodeCount();
    for (int link = 0; link < graph.linkCount(); link++) {
      hash = 31 * (31 * hash + graph.source(link)) + graph.target(link);
    }
    return Integer.toHexString(hash);
  }
}
