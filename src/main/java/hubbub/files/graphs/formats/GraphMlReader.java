package hubbub.files.graphs.formats;

import hubbub.files.graphs.builder.Directedness;
import hubbub.files.graphs.builder.GraphBuilder;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.w3c.dom.Element;

/** Reads GraphML, with key defaults, nested graphs, mixed direction and yEd's labels. */
final class GraphMlReader extends XmlReader {
  private final Map<String, String> keyNames = new HashMap<>();
  private final Map<String, String> edgeDefaults = new LinkedHashMap<>();
  private int graphs;

  GraphMlReader(GraphBuilder builder) {
    super(builder);
  }

  @Override
  void begin(Element element) {
    if (element.name().equals("graph") && element.isIn("graphml") && ++graphs > 1) {
      builder.report.note("more-graphs");
    }
    if (graphs > 1) {
      return;
    }
    switch (element.name()) {
      case "key" ->
          keyNames.put(
              element.get("id"), element.attributes().getOrDefault("attr.name", element.get("id")));
      case "graph" -> {
        if (element.isIn("node")) {
          builder.report.note("nested");
        }
      }
      case "node" -> builder.nodes.declare(required(element, "id"));
      case "edge" -> {
        element.values().putAll(edgeDefaults);
        if (!element.get("weight").isEmpty()) {
          element.values().put("weight", element.get("weight"));
        }
      }
      case "Geometry" ->
          element
              .around("node")
              .ifPresent(
                  node ->
                      builder.nodes.places.setOnScreen(
                          builder.nodes.number(node.get("id")),
                          element.get("x"),
                          element.get("y")));
      case "hyperedge" -> throw builder.report.refusal("hyperedge");
      default -> {}
    }
  }

  @Override
  void end(Element element, CharSequence text) {
    if (graphs > 1) {
      return;
    }
    switch (element.name()) {
      case "default" ->
          element
              .around("key")
              .filter(key -> key.get("for").matches("edge|all|"))
              .ifPresent(key -> edgeDefaults.put(keyName(key.get("id")), text.toString()));
      case "data" -> describe(element, keyName(element.get("key")), text.toString());
      case "NodeLabel" ->
          describe(element, "name", element.values().getOrDefault("", text.toString()).strip());
      case "node" -> {
        int node = builder.nodes.number(element.get("id"));
        element.values().forEach((name, value) -> builder.nodes.describe(node, name, value));
      }
      case "edge" -> {
        String usual = element.around("graph").map(graph -> graph.get("edgedefault")).orElse("");
        link(element, Directedness.named(element.get("directed")).or(Directedness.named(usual)));
      }
      default -> {}
    }
  }

  @Override
  void textBeforeChild(Element element, CharSequence text) {
    if (element.name().equals("NodeLabel")) {
      element.values().putIfAbsent("", text.toString());
    }
  }

  private String keyName(String id) {
    return keyNames.getOrDefault(id, id);
  }

  private static void describe(Element data, String name, String value) {
    if (!value.isEmpty()) {
      data.around("node", "edge", "graph").ifPresent(owner -> owner.values().put(name, value));
    }
  }
}
