package hubbub.files.graphs.formats;

import hubbub.files.graphs.builder.GraphBuilder;
import hubbub.files.graphs.input.Words;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What stands before "data:" in a UCINET DL file. */
final class DlHeader {
  private static final Pattern LIST =
      Pattern.compile(
          "(?i)(?<!\\S)(?:(row|col(?:umn)?|matrix|level)\\s+)?labels\\s*(?:embedded\\s*)?:");
  private static final Pattern EMBEDDED =
      Pattern.compile("(?i)(?:(row|col)\\w*\\s+)?labels\\s*[=:]?\\s*embedded|(?<!\\S)embedded");
  static final Pattern DATA = Pattern.compile("(?i)(?<!\\S)data\\s*:|^\\s*data\\s*$");

  final int rows;
  final int columns;
  final long matrices;
  final boolean twoModes;

  /** In lower case, such as "fullmatrix" or "edgelist1". */
  final String format;

  final boolean diagonal;
  final boolean rowsEmbedded;
  final boolean columnsEmbedded;
  private final Map<String, String> lists = new HashMap<>();
  private final String settings;

  DlHeader(String text, GraphBuilder builder) {
    Matcher list = LIST.matcher(text);
    StringBuilder rest = new StringBuilder();
    String kind = null;
    int start = 0;
    while (true) {
      boolean more = list.find();
      String part = text.substring(start, more ? list.start() : text.length());
      // Settings may follow a list of labels, on lines of their own.
      Map<Boolean, String> lines =
          part.lines()
              .collect(
                  Collectors.partitioningBy(
                      line ->
                          line.matches(
                              "(?i)\\s*((\\w+\\s+)?labels\\s+)?embedded\\s*|\\s*(format|diagonal|n\\w?)\\s*=.*"),
                      Collectors.joining("\n")));
      rest.append(kind == null ? part : lines.get(true)).append('\n');
      if (kind != null) {
        lists.put(kind, lines.getOrDefault(false, ""));
      }
      if (!more) {
        break;
      }
      rest.append(
          list.group().toLowerCase(Locale.ROOT).contains("embedded") ? list.group() + "\n" : "");
      kind =
          list.group(1) == null
              ? ""
              : list.group(1).toLowerCase(Locale.ROOT).substring(0, 3).replace("lev", "mat");
      start = list.end();
    }
    settings = rest.toString().toLowerCase(Locale.ROOT);
    long size = Words.count(setting("n", ""));
    long down = Words.count(setting("nr", Long.toString(size)));
    long across = Words.count(setting("nc", Long.toString(size)));
    if (down < 1 || across < 1) {
      throw builder.report.refusal("dl-size");
    }
    builder.nodes.checkRoom(Math.max(down, across));
    rows = (int) down;
    columns = (int) across;
    matrices = Math.max(1, Words.count(setting("nm", "1")));
    format =
        switch (setting("format", "fm")) {
          case "fm" -> "fullmatrix";
          case "el1" -> "edgelist1";
          case "el2" -> "edgelist2";
          case "nl1" -> "nodelist1";
          case "nl2" -> "nodelist2";
          case "uh" -> "upperhalf";
          case "lh" -> "lowerhalf";
          default -> setting("format", "");
        };
    twoModes =
        rows != columns
            || format.endsWith("2")
            || (size < 0
                && Collections.disjoint(labels("row"), labels("col"))
                && !labels("row").isEmpty());
    diagonal = !setting("diagonal", "present").equals("absent");
    List<String> sides =
        EMBEDDED
            .matcher(settings)
            .results()
            .map(found -> Objects.toString(found.group(1), ""))
            .toList();
    rowsEmbedded = sides.contains("") || sides.contains("row");
    columnsEmbedded = sides.contains("") || sides.contains("col");
  }

  private String setting(String name, String usual) {
    Matcher setting = Pattern.compile("\\b" + name + "[\\s=,]+(\\w+)").matcher(settings);
    return setting.find() ? setting.group(1) : usual;
  }

  /** For "row", "col" or "mat". Labels with a line each may hold spaces. */
  List<String> labels(String kind) {
    String text = lists.getOrDefault(kind, kind.equals("mat") ? "" : lists.getOrDefault("", ""));
    List<String> lines =
        text.lines()
            .map(line -> Words.trim(line).replaceAll("^\"|\"?,?$", ""))
            .filter(line -> !line.isEmpty())
            .toList();
    long wanted = kind.equals("mat") ? matrices : kind.equals("row") ? rows : columns;
    return lines.size() == wanted ? lines : words(text);
  }

  static List<String> words(String text) {
    return Words.split(text, " ,");
  }
}
