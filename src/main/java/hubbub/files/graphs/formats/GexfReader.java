package hubbub.files.graphs.formats;

import hubbub.files.graphs.builder.Directedness;
import hubbub.files.graphs.builder.GraphBuilder;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.w3c.dom.Element;

/** Reads GEXF 1.1 to 1.3, and Cytoscape's XGMML, which differs only in a few names. */
final class GexfReader extends XmlReader {
  private final Map<String, String> titles = new HashMap<>();
  private final Map<String, String> edgeDefaults = new LinkedHashMap<>();
  private Directedness usual = Directedness.UNSTATED;

  GexfReader(GraphBuilder builder) {
    super(builder);
    builder.convention = GraphBuilder.Convention.UNDIRECTED;
  }

  @Override
  void begin(Element element) {
    switch (element.name()) {
      case "graph" -> {
        usual =
            usual.or(Directedness.named(element.get("defaultedgetype") + element.get("directed")));
        if (element.get("mode").equals("dynamic")) {
          builder.report.note("dynamic");
        }
      }
      case "attribute" -> titles.put(owner(element) + element.get("id"), element.get("title"));
      case "node" -> {
        int node = builder.nodes.declare(required(element, "id"));
        builder.nodes.describe(node, "label", element.get("label"));
        if (element.around("node").isPresent()) {
          builder.report.note("nested");
        }
      }
      case "attvalue" ->
          element.around("node", "edge").ifPresent(owner -> describe(owner, element));
      case "position", "graphics" -> {
        if (element.isIn("node")) {
          int node = builder.nodes.number(Objects.requireNonNull(element.parent()).get("id"));
          if (element.name().equals("graphics")) {
            builder.nodes.places.setOnScreen(node, element.get("x"), element.get("y"));
          } else {
            element
                .attributes()
                .forEach((axis, value) -> builder.nodes.describe(node, axis, value));
          }
        }
      }
      case "att" -> {
        if (element.parent() != null) {
          element.parent().values().put(element.get("name"), element.get("value"));
        }
      }
      default -> {}
    }
  }

  private static String owner(Element attribute) {
    return attribute.around("attributes").map(list -> list.get("class")).orElse("");
  }

  private void describe(Element owner, Element value) {
    String id = value.attributes().getOrDefault("for", value.get("id"));
    owner.values().putIfAbsent(titles.getOrDefault(owner.name() + id, id), value.get("value"));
  }

  @Override
  void end(Element element, CharSequence text) {
    switch (element.name()) {
      case "default" ->
          element
              .around("attribute")
              .filter(attribute -> owner(attribute).equals("edge"))
              .ifPresent(attribute -> edgeDefaults.put(attribute.get("title"), text.toString()));
      case "node" -> {
        int node = builder.nodes.number(element.get("id"));
        element.values().forEach((name, value) -> builder.nodes.describe(node, name, value));
      }
      case "edge" -> {
        if (!element.get("weight").isEmpty()) {
          element.values().putIfAbsent("weight", element.get("weight"));
        }
        edgeDefaults.forEach(element.values()::putIfAbsent);
        link(element, Directedness.named(element.get("type") + element.get("directed")).or(usual));
      }
      default -> {}
    }
  }
}
