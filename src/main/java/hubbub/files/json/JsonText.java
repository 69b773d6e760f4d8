package hubbub.files.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.io.NumberOutput;
import hubbub.files.SafeFiles;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Lays JSON out for people: a line for each field of the top two levels and for each object in a
 * list, with other lists filled to the margin. Values are maps, lists, text, numbers and booleans.
 */
public final class JsonText {
  private static final int MARGIN = 100;

  private JsonText() {}

  public static void write(Path file, Map<String, ?> document) {
    SafeFiles.writeText(
        file,
        out -> {
          value(out, document, 0);
          out.write('\n');
        });
  }

  private static void value(Writer out, Object value, int depth) throws IOException {
    String indent = "\n" + "  ".repeat(depth);
    if (value instanceof Map<?, ?> fields && !fields.isEmpty() && isLong(fields, depth)) {
      String separator = "{";
      for (Map.Entry<?, ?> field : fields.entrySet()) {
        out.write(separator + indent + "  " + inline(field.getKey()) + ": ");
        value(out, field.getValue(), depth + 1);
        separator = ",";
      }
      out.write(indent + "}");
    } else if (value instanceof List<?> items && isLong(items)) {
      fill(out, items, indent);
    } else {
      out.write(inline(value));
    }
  }

  private static boolean isLong(Map<?, ?> fields, int depth) {
    return depth < 2
        || fields.values().stream()
            .anyMatch(value -> value instanceof Map || value instanceof List);
  }

  private static boolean isLong(List<?> items) {
    return items.size() > 6 || (!items.isEmpty() && items.get(0) instanceof Map);
  }

  private static void fill(Writer out, List<?> items, String indent) throws IOException {
    String separator = "[";
    int column = MARGIN;
    for (Object item : items) {
      String text = inline(item);
      out.write(separator);
      if (item instanceof Map || column + text.length() + 2 >= MARGIN) {
        out.write(indent + " ");
        column = indent.length();
      }
      out.write(' ');
      out.write(text);
      column += text.length() + 2;
      separator = ",";
    }
    out.write(indent + "]");
  }

  private static String inline(Object value) {
    if (value instanceof Integer || value instanceof Long || value instanceof Boolean) {
      return value.toString();
    }
    if (value instanceof Double number && Double.isFinite(number)) {
      boolean whole = JsonTree.isWhole(number) && Double.compare(number, -0.0) != 0;
      return whole ? Long.toString(number.longValue()) : NumberOutput.toString(number, true);
    }
    if (value instanceof List<?> items) {
      return items.stream().map(JsonText::inline).collect(Collectors.joining(", ", "[", "]"));
    }
    if (value instanceof Map<?, ?> fields) {
      return fields.entrySet().stream()
          .map(field -> inline(field.getKey()) + ": " + inline(field.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    StringBuilder quoted = new StringBuilder("\"");
    JsonStringEncoder.getInstance().quoteAsString(value.toString(), quoted);
    return quoted.append('"').toString();
  }
}
