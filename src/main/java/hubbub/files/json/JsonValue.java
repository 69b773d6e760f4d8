package hubbub.files.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import hubbub.files.SafeFiles;
import hubbub.text.BadInputException;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A value in a JSON document that knows where it stands. Asking it for what it is not throws a
 * {@link BadInputException} that names the source, the line, the field and the cause.
 */
public final class JsonValue {
  private static final int LONGEST_QUOTE = 40;

  private final String source;
  private final String path;
  private final JsonTree.Node node;

  private JsonValue(String source, String path, JsonTree.Node node) {
    this.source = source;
    this.path = path;
    this.node = node;
  }

  /** Reads UTF-8, UTF-16 or UTF-32. Comments and a comma after the last item are allowed. */
  public static JsonValue read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return new JsonValue(file.toString(), "", JsonTree.parse(in, file.toString()));
    } catch (IOException e) {
      String cause = Files.isDirectory(file) ? Texts.get("core.is-folder") : SafeFiles.cause(e);
      throw new BadInputException(Texts.get("json.cannot-read", file, cause), e);
    }
  }

  public static JsonValue parse(String json, String sourceName) {
    return new JsonValue(sourceName, "", JsonTree.parse(json, sourceName));
  }

  /** What is wrong with some JSON, in words for someone who is to mend it. */
  public static String cause(JsonProcessingException e) {
    return JsonTree.cause(e);
  }

  /** Refuses another kind of file or a newer version of this one. Returns the version. */
  public int checkFormat(String format, int newest) {
    if (!isObject() || !has("format")) {
      throw error(Texts.get("json.no-format", format));
    }
    JsonValue name = get("format");
    if (!name.text().equals(format)) {
      throw name.error(Texts.get("json.other-format", name.describe(), format));
    }
    JsonValue version = get("version");
    int number = version.integer(1, Integer.MAX_VALUE);
    if (number > newest) {
      throw version.error(Texts.get("json.newer", number, newest));
    }
    return number;
  }

  /** Refuses any field but these. */
  public JsonValue only(String... names) {
    return only(List.of(names));
  }

  public JsonValue only(List<String> names) {
    for (String name : fields().keySet()) {
      if (!names.contains(name)) {
        throw get(name).error(Texts.get("json.unknown-field", String.join(", ", names)));
      }
    }
    return this;
  }

  /** The fields' names, in the document's order. */
  public List<String> names() {
    return List.copyOf(fields().keySet());
  }

  public boolean has(String name) {
    return fields().containsKey(name);
  }

  public JsonValue get(String name) {
    return find(name).orElseThrow(() -> error(Texts.get("json.missing", name)));
  }

  public Optional<JsonValue> find(String name) {
    String place = path.isEmpty() ? shortened(name) : path + "." + shortened(name);
    return Optional.ofNullable(fields().get(name))
        .map(field -> new JsonValue(source, place, field));
  }

  public List<JsonValue> items() {
    if (node.value() instanceof JsonItems items) {
      return new LazyList<>(
          items.size(), index -> new JsonValue(source, path + "[" + index + "]", items.get(index)));
    }
    throw expected("json.list");
  }

  public boolean isObject() {
    return node.value() instanceof JsonTree.Fields;
  }

  public boolean isText() {
    return node.value() instanceof String;
  }

  public String text() {
    if (node.value() instanceof String text) {
      return text;
    }
    throw expected("json.text");
  }

  public boolean flag() {
    if (node.value() instanceof Boolean flag) {
      return flag;
    }
    throw expected("json.flag");
  }

  /** A finite number, which may be given as text such as "10/18". */
  public double number() {
    if (node.value() instanceof String text) {
      return checked(() -> Numbers.parse(text));
    }
    if (node.value() instanceof Number number && Double.isFinite(number.doubleValue())) {
      return number.doubleValue();
    }
    throw expected("json.number");
  }

  public double number(double min, double max) {
    double value = number();
    if (value < min || value > max) {
      throw error(
          Texts.get(
              "json.range",
              Numbers.significant(min, 12),
              Numbers.significant(max, 12),
              describe()));
    }
    return value;
  }

  public long whole() {
    if (node.value() instanceof Long whole) {
      return whole;
    }
    // Programs that round long numbers leave them whole when they are quoted.
    if (node.value() instanceof String text && text.strip().matches("[+-]?\\d{1,18}")) {
      return Long.parseLong(text.strip());
    }
    if (node.value() instanceof Double value && JsonTree.isWhole(value)) {
      return value.longValue();
    }
    throw expected("json.whole");
  }

  public int integer(int min, int max) {
    long value = whole();
    if (value < min || value > max) {
      throw error(Texts.get("json.range", min, max, value));
    }
    return (int) value;
  }

  /** The constant that has this text as its {@link Texts#id}. */
  public <E extends Enum<E>> E choice(Class<E> type) {
    E[] constants = type.getEnumConstants();
    for (E constant : constants) {
      if (Texts.id(constant).equals(text())) {
        return constant;
      }
    }
    String known = Arrays.stream(constants).map(Texts::id).collect(Collectors.joining(", "));
    throw error(Texts.get("json.choice", describe(), known));
  }

  /** Adds this place to a refusal by code that knows nothing of files. */
  public <T> T checked(Supplier<T> maker) {
    try {
      return maker.get();
    } catch (BadInputException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  /** A refusal at this place, for the caller to throw. */
  public BadInputException error(String cause) {
    return new BadInputException(
        path.isEmpty()
            ? Texts.get("json.at-line", source, node.line(), cause)
            : Texts.get("json.at-field", source, node.line(), path, cause));
  }

  public String describe() {
    @Nullable Object value = node.value();
    if (value instanceof String text) {
      return '"' + shortened(text) + '"';
    }
    if (value instanceof JsonItems) {
      return Texts.get("json.list");
    }
    return isObject() ? Texts.get("json.object") : String.valueOf(value);
  }

  private Map<String, JsonTree.Node> fields() {
    if (node.value() instanceof JsonTree.Fields fields) {
      return fields.byName();
    }
    throw expected("json.object");
  }

  private BadInputException expected(String kind) {
    return error(Texts.get("json.expected", Texts.get(kind), describe()));
  }

  static String shortened(String text) {
    return text.length() <= LONGEST_QUOTE ? text : text.substring(0, LONGEST_QUOTE) + "…";
  }
}
