package hubbub.files.graphs.formats;

import hubbub.files.graphs.builder.Directedness;
import hubbub.files.graphs.builder.GraphBuilder;
import hubbub.files.graphs.input.TextReader;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads GML: nested lists of keys and values, of which nodes and edges are kept. */
final class GmlReader {
  private static final Pattern ENTITY = Pattern.compile("&(#\\d{1,7}|#x\\p{XDigit}{1,6}|\\w+);");
  private static final Map<String, String> ENTITIES =
      Map.of("amp", "&", "quot", "\"", "lt", "<", "gt", ">", "apos", "'");

  private final TextReader text;
  private final GraphBuilder builder;
  private int graphs;

  GmlReader(TextReader text, GraphBuilder builder) {
    this.text = text;
    this.builder = builder;
    builder.convention = GraphBuilder.Convention.UNDIRECTED;
  }

  void read() throws IOException {
    list("", 0);
  }

  /** Reads up to the closing bracket, and returns the keys that hold plain values. */
  private Map<String, String> list(String name, int depth) throws IOException {
    builder.checkDepth(depth);
    Map<String, String> values = new LinkedHashMap<>(8);
    for (int next = start(); next != (depth == 0 ? TextReader.END : ']'); next = start()) {
      long line = text.line();
      String key = value().toLowerCase(Locale.ROOT);
      if (key.isEmpty() || !(Character.isLetter(key.charAt(0)) || key.charAt(0) == '_')) {
        throw builder.report.refusal("gml-key", key);
      }
      if (start() == '[') {
        text.next();
        Map<String, String> inner = list(key, depth + 1);
        builder.report.at(line);
        if (depth == 0 ? key.equals("graph") : depth == 1 && name.equals("graph")) {
          take(key, inner);
        } else if (name.equals("node") && key.equals("graphics")) {
          Stream.of("x", "y", "z")
              .filter(inner::containsKey)
              .forEach(axis -> values.put(axis, inner.get(axis)));
        }
      } else {
        values.putIfAbsent(key, value());
      }
    }
    text.next();
    return values;
  }

  private void take(String key, Map<String, String> values) {
    if (graphs > 0) {
      if (key.equals("graph")) {
        builder.report.note("more-graphs");
      }
    } else if (key.equals("graph")) {
      graphs++;
      builder.links.settle(Directedness.named(values.get("directed")));
    } else if (key.equals("node")) {
      int node = builder.nodes.declare(id(values, key, "id"));
      values.forEach((attribute, value) -> builder.nodes.describe(node, attribute, value));
    } else if (key.equals("edge")) {
      int source = builder.nodes.number(id(values, key, "source"));
      int target = builder.nodes.number(id(values, key, "target"));
      values.remove("id");
      values.remove("key");
      builder.link(source, target, values, Directedness.UNSTATED);
    }
  }

  private String id(Map<String, String> values, String owner, String key) {
    String id = values.remove(key);
    if (id == null) {
      throw builder.report.refusal("missing-attribute", owner, key);
    }
    return id;
  }

  /** Moves to the next token, and returns its first character. */
  private int start() throws IOException {
    text.skipSpace();
    while (text.peek() == '#') {
      text.nextLine();
      text.skipSpace();
    }
    if (text.hasMore()) {
      builder.report.at(text.line());
    }
    return text.peek();
  }

  private String value() throws IOException {
    int first = text.next();
    if (first == TextReader.END) {
      throw builder.report.refusal("ends-early");
    } else if (first == '[' || first == ']') {
      throw builder.report.refusal("unexpected", Character.toString(first));
    }
    StringBuilder value = new StringBuilder();
    if (first == '"') {
      for (int c = text.next(); c != '"'; c = text.next()) {
        if (c == TextReader.END) {
          throw builder.report.refusal("open-quote");
        }
        text.checkLength(value.append((char) c));
      }
      return ENTITY
          .matcher(value)
          .replaceAll(entity -> Matcher.quoteReplacement(meaning(entity.group(1))));
    }
    value.append((char) first);
    while (text.peek() > ' ' && "[]\"".indexOf(text.peek()) < 0) {
      text.checkLength(value.append((char) text.next()));
    }
    return value.toString();
  }

  private static String meaning(String entity) {
    if (entity.startsWith("#")) {
      boolean hex = entity.startsWith("#x");
      int code = Integer.parseInt(entity.substring(hex ? 2 : 1), hex ? 16 : 10);
      if (Character.isValidCodePoint(code)) {
        return Character.toString(code);
      }
    }
    return ENTITIES.getOrDefault(entity, "&" + entity + ";");
  }
}
