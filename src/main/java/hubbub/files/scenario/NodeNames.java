package hubbub.files.scenario;

import hubbub.files.json.JsonValue;
import hubbub.text.Texts;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Nodes in JSON: by name, or by their place from 0 where a name is shared. */
final class NodeNames {
  private static final int SHARED = -1;

  private final List<String> names;
  private final Map<String, Integer> places = new HashMap<>();

  NodeNames(List<String> names) {
    this.names = names;
  }

  Object write(int node) {
    return places().getOrDefault(names.get(node), SHARED) == SHARED ? node : names.get(node);
  }

  List<Object> write(List<Integer> nodes) {
    return nodes.stream().map(this::write).toList();
  }

  int read(JsonValue json) {
    if (!json.isText()) {
      long node = json.whole();
      if (node < 0 || node >= names.size()) {
        throw json.error(Texts.get("scenarios.no-node-number", node, names.size() - 1));
      }
      return (int) node;
    }
    Integer node = places().get(json.text());
    if (node == null || node == SHARED) {
      throw json.error(
          Texts.get(node == null ? "scenarios.no-node" : "scenarios.shared-name", json.describe()));
    }
    return node;
  }

  List<Integer> readInfluencers(JsonValue json) {
    Set<Integer> nodes = new LinkedHashSet<>();
    for (JsonValue item : json.items()) {
      if (!nodes.add(read(item))) {
        throw item.error(Texts.get("scenarios.node-twice", item.describe()));
      }
    }
    if (nodes.size() == names.size()) {
      throw json.error(Texts.get("core.no-follower"));
    }
    return List.copyOf(nodes);
  }

  private Map<String, Integer> places() {
    if (places.isEmpty()) {
      for (int node = 0; node < names.size(); node++) {
        places.merge(names.get(node), node, (first, second) -> SHARED);
      }
    }
    return places;
  }
}
