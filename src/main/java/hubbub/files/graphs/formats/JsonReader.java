package hubbub.files.graphs.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import hubbub.files.graphs.builder.Directedness;
import hubbub.files.graphs.builder.GraphBuilder;
import hubbub.files.graphs.builder.Relations;
import hubbub.files.graphs.input.ReadReport;
import hubbub.files.graphs.input.TextFile;
import hubbub.files.graphs.input.TextReader;
import hubbub.files.graphs.input.Words;
import hubbub.files.json.JsonValue;
import java.io.IOException;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the node-link JSON of NetworkX, D3 and others, and Cytoscape's elements. Links may stand
 * before nodes, so the file is read twice.
 */
final class JsonReader {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .build();
  private static final Set<String> LISTS =
      Set.of("nodes", "vertices", "links", "edges", "elements", "graph");

  /** The fields whose own fields belong to the node or link around them. */
  private static final Set<String> GROUPS = Set.of("data", "attributes", "metadata", "properties");

  private static final List<String> BY_PLACE = List.of("source", "target", "weight");

  private final GraphBuilder builder;
  private final Relations graphs;

  /** The ends that could be places in the list of nodes, as in older NetworkX and D3. */
  private final BitSet places = new BitSet();

  private boolean namedEnds;
  private boolean byPlace;
  private boolean secondPass;
  private Directedness usual = Directedness.UNSTATED;

  JsonReader(GraphBuilder builder) {
    this.builder = builder;
    this.graphs = new Relations(builder);
  }

  void read(TextFile source) throws IOException {
    pass(source);
    byPlace =
        !namedEnds
            && places.length() <= builder.nodes.count()
            && places.stream().anyMatch(place -> !builder.nodes.has(Integer.toString(place)));
    secondPass = true;
    pass(source);
    graphs.finish();
    if (places.isEmpty() && !namedEnds) {
      throw builder.report.refusal("json-links");
    }
    if (byPlace) {
      builder.report.note("by-place");
    }
  }

  private void pass(TextFile source) throws IOException {
    try (TextReader text = source.open();
        JsonParser json = FACTORY.createParser(text)) {
      try {
        json.nextToken();
        walk(json, "elements");
        if (json.nextToken() != null) {
          throw at(json).refusal("unexpected", json.getText());
        }
      } catch (JsonProcessingException e) {
        throw at(json)
            .refusal("json", ReadReport.whole(JsonValue.cause(e).replaceFirst("\\.$", "")));
      }
    }
  }

  private ReadReport at(JsonParser json) {
    return builder.report.at(json.currentLocation().getLineNr());
  }

  private JsonToken next(JsonParser json) throws IOException {
    JsonToken token = json.nextToken();
    if (token == null) {
      throw at(json).refusal("ends-early");
    }
    builder.checkDepth(json.getParsingContext().getNestingDepth());
    return token;
  }

  private void walk(JsonParser json, String name) throws IOException {
    if (json.isExpectedStartArrayToken() && name.equals("graphs")) {
      for (int number = 1; next(json) != JsonToken.END_ARRAY; number++) {
        walk(json, graphs.takes(Integer.toString(number)) ? "graph" : "");
      }
    } else if (!LISTS.contains(name) || !json.currentToken().isStructStart()) {
      String value = text(json);
      usual = name.equals("directed") ? usual.or(Directedness.named(value)) : usual;
    } else if (json.isExpectedStartArrayToken()) {
      while (next(json) != JsonToken.END_ARRAY) {
        item(json, name, null);
      }
    } else {
      while (next(json) == JsonToken.FIELD_NAME) {
        String field = json.currentName();
        next(json);
        if (name.equals("graph") || name.equals("elements")) {
          walk(json, field);
        } else {
          item(json, name, field);
        }
      }
    }
  }

  /** A node or a link. Where they are the fields of an object, the key is the field's name. */
  private void item(JsonParser json, String list, @Nullable String key) throws IOException {
    long line = at(json).line();
    boolean node = list.equals("nodes") || list.equals("vertices");
    Map<String, String> values = new LinkedHashMap<>(8);
    if (json.isExpectedStartObjectToken()) {
      fields(json, values, "");
    } else if (json.isExpectedStartArrayToken() && (list.equals("links") || list.equals("edges"))) {
      for (int index = 0; next(json) != JsonToken.END_ARRAY; index++) {
        if (json.isExpectedStartObjectToken()) {
          fields(json, values, "");
        } else {
          values.put(index < BY_PLACE.size() ? BY_PLACE.get(index) : "", text(json));
        }
      }
    } else {
      values.put(key == null ? "id" : "label", text(json));
    }
    builder.report.at(line);
    if (!node
        && (list.equals("links")
            || list.equals("edges")
            || values.containsKey("target")
            || values.containsKey("to"))) {
      link(values);
    } else if (!secondPass && !list.equals("graph")) {
      node(values, key);
    }
  }

  private void fields(JsonParser json, Map<String, String> values, String prefix)
      throws IOException {
    while (next(json) == JsonToken.FIELD_NAME) {
      String name = json.currentName().toLowerCase(Locale.ROOT);
      if (next(json) != JsonToken.START_OBJECT) {
        String value = text(json);
        if (!value.isEmpty()) {
          values.putIfAbsent(prefix + name, value);
        }
      } else {
        fields(json, values, GROUPS.contains(name) ? prefix : prefix + name + ".");
      }
    }
  }

  /** A list reads as the tuple that it was in Python; an object is passed over. */
  private String text(JsonParser json) throws IOException {
    JsonToken token = json.currentToken();
    if (!token.isStructStart()) {
      return token == JsonToken.VALUE_NULL ? "" : json.getText();
    }
    StringJoiner items = new StringJoiner(", ", "(", ")");
    while (!next(json).isStructEnd()) {
      String item = text(json);
      if (items.length() < 1000) {
        items.add(item);
      }
    }
    return token == JsonToken.START_ARRAY ? items.toString() : "";
  }

  private void node(Map<String, String> values, @Nullable String key) {
    String id =
        key != null
            ? key
            : Stream.of("id", "key", "name", "label")
                .map(values::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(Integer.toString(builder.nodes.count()));
    // Links that count places need every node, also two of one name.
    boolean twin = key == null && !values.containsKey("id") && builder.nodes.has(id);
    int node = builder.nodes.declare(twin ? id + " #" + builder.nodes.count() : id);
    values.forEach((name, value) -> builder.nodes.describe(node, name, value));
    builder.nodes.places.setOnScreen(
        node, values.getOrDefault("position.x", ""), values.getOrDefault("position.y", ""));
  }

  private void link(Map<String, String> values) {
    int source = end(values, "source", "from");
    int target = end(values, "target", "to");
    if (secondPass) {
      values.keySet().removeAll(List.of("id", "key", "suid", "index"));
      builder.link(source, target, values, Directedness.named(values.get("directed")).or(usual));
    }
  }

  /** The first pass only notes what kind of end it is. */
  private int end(Map<String, String> values, String name, String other) {
    String end =
        Stream.of(name, other, name + ".id")
            .map(values::remove)
            .filter(Objects::nonNull)
            .findFirst()
            .orElseThrow(() -> builder.report.refusal("missing-attribute", "link", name));
    long place = Words.count(end);
    if (secondPass) {
      return byPlace ? (int) place : builder.nodes.number(end);
    }
    if (place >= 0 && place < builder.limits.nodes()) {
      places.set((int) place);
    } else {
      namedEnds = true;
    }
    return -1;
  }
}
