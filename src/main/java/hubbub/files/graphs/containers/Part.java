package hubbub.files.graphs.containers;

import hubbub.files.graphs.ReadOptions;
import hubbub.files.graphs.Setting;
import hubbub.files.graphs.input.ReadReport;
import hubbub.files.graphs.input.Source;
import java.io.IOException;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One thing inside a container.
 *
 * @param mayBeNetwork false for what can only describe nodes, such as a list of names
 * @param square the part as an adjacency matrix, if it is a square array
 */
record Part(String name, Kind kind, boolean mayBeNetwork, Loader loader, @Nullable Matrix square) {
  private static final Pattern NOT_LINKS =
      Pattern.compile(
          "length|dist(?!r)|delay|node(?!.?link)|vert|label|name|cent(re|er|roid)|coord|readme|licen[cs]e|^meta|note|about|legend|info|^ent\\.");
  private static final Pattern LINKS =
      Pattern.compile(
          "weight|edge|link|arcs|adj|conn|cij|net|graph|matrix|^out\\.|(?<![a-z])(sc|w|a)(?![a-z])");
  private static final Pattern NODES =
      Pattern.compile("node|vert|label|name|region|roi|neuron|cent(re|er|roid)|coor|pos|xy");

  /** Sheets and arrays are handed on as tables in UTF-8, parted by tabs. */
  enum Kind {
    FILE,
    SHEET,
    ARRAY
  }

  @FunctionalInterface
  interface Loader {
    Source load(ReadReport report) throws IOException;
  }

  static Part file(String name, Loader loader) {
    return new Part(name, Kind.FILE, true, loader, null);
  }

  /** An array that is refused if it is asked for. */
  static Part unusable(String name, String cause, Object... arguments) {
    return new Part(
        name,
        Kind.ARRAY,
        true,
        report -> {
          throw report.refusal(cause, arguments);
        },
        null);
  }

  /** The name without its folders, in lower case. */
  String shortName() {
    return name.substring(name.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
  }

  boolean isNamedAsLinks() {
    return LINKS.matcher(shortName()).find() && !NOT_LINKS.matcher(shortName()).find();
  }

  boolean isNamedAsNodes() {
    return NODES.matcher(shortName()).find();
  }

  /** Parts are tried from the highest down. Names only order them: the content decides. */
  int promise() {
    int byName = NOT_LINKS.matcher(shortName()).find() ? -2 : isNamedAsLinks() ? 2 : 0;
    return byName + (square == null ? 0 : 1);
  }

  ReadOptions options(ReadOptions stated) {
    ReadOptions table = stated.with(Setting.SEPARATOR, "tab").with(Setting.ENCODING, "UTF-8");
    return switch (kind) {
      case FILE -> stated;
      case SHEET -> table;
      case ARRAY -> table.with(Setting.HEADER, "no").with(Setting.FORMAT, "edge-list");
    };
  }
}
