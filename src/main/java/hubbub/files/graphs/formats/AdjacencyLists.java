package hubbub.files.graphs.formats;

import hubbub.files.graphs.Setting;
import hubbub.files.graphs.builder.Directedness;
import hubbub.files.graphs.builder.GraphBuilder;
import hubbub.files.graphs.input.TextReader;
import hubbub.files.graphs.input.Words;
import hubbub.files.graphs.table.Rows;
import hubbub.files.graphs.table.Separator;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads a node and then its neighbours on each line, or NetworkX's form with a line for each. */
final class AdjacencyLists {
  /** The ways in which lines may be parted, the strictest first. */
  private static final List<String> SIGNS = List.of("\t", ";", "|", ",", "\t;|,", " ", " ;|,");

  private static final Pattern COUNT = Pattern.compile("(.*\\S)[\\s,;]+(\\d{1,7})");
  private static final Pattern COLON = Pattern.compile("(?::|\\s-?->)(?=\\s|$)");

  private AdjacencyLists() {}

  static void read(TextReader text, String head, GraphBuilder builder) throws IOException {
    List<String> sample = sample(head);
    boolean multiline = isMultiline(head);
    String signs =
        builder
            .options
            .get(Setting.SEPARATOR, Separator.class)
            .map(separator -> String.valueOf(separator.sign()))
            .orElseGet(() -> bestSigns(sample));
    for (String line = next(text); !line.isEmpty(); line = next(text)) {
      if (multiline) {
        readGroup(line, text, builder);
      } else {
        SimpleLists.fan(cells(line, signs), 1, builder);
      }
    }
  }

  /** Empty at the end. */
  private static String next(TextReader text) throws IOException {
    while (text.hasMore()) {
      String line = Words.trim(text.nextLine());
      if (isData(line)) {
        return line;
      }
    }
    return "";
  }

  private static boolean isData(String line) {
    return !line.isEmpty() && !Rows.startsComment(line);
  }

  private static List<String> sample(String head) {
    String whole =
        head.length() < Formats.HEAD
            ? head
            : head.substring(0, Math.max(head.lastIndexOf('\n'), Formats.HEAD / 2));
    return whole.lines().map(Words::trim).filter(AdjacencyLists::isData).toList();
  }

  private static List<String> cells(String line, String signs) {
    return Words.split(COLON.matcher(line).replaceFirst(signs.substring(0, 1)), signs);
  }

  /** The parting under which most of the cells are nodes that also have a line of their own. */
  private static String bestSigns(List<String> lines) {
    String best = " ";
    double bestScore = -1;
    for (String signs : SIGNS) {
      List<List<String>> rows =
          lines.stream().map(line -> cells(line, signs)).filter(cells -> !cells.isEmpty()).toList();
      Set<String> heads = rows.stream().map(cells -> cells.get(0)).collect(Collectors.toSet());
      List<String> neighbours = rows.stream().flatMap(cells -> cells.stream().skip(1)).toList();
      // The second factor tells against cutting names such as "Saint Mary" and "Saint Paul".
      double score =
          (double) neighbours.stream().filter(heads::contains).count()
              / neighbours.size()
              * heads.size()
              / rows.size();
      if (score > bestScore) {
        best = signs;
        bestScore = score;
      }
    }
    return best;
  }

  /**
   * Whether each line with a name and a count is followed by that many with a name and a
   * dictionary.
   */
  static boolean isMultiline(String head) {
    long expected = 0;
    boolean any = false;
    for (String line : sample(head)) {
      if (expected > 0) {
        if (!line.endsWith("}")) {
          return false;
        }
        expected--;
        any = true;
      } else {
        Matcher count = COUNT.matcher(line);
        if (line.length() > 1000 || !count.matches()) {
          return false;
        }
        expected = Words.count(count.group(2));
      }
    }
    return any;
  }

  private static void readGroup(String line, TextReader text, GraphBuilder builder)
      throws IOException {
    Matcher count = COUNT.matcher(line);
    if (line.length() > 1000 || !count.matches()) {
      throw builder.report.refusal("unexpected", line);
    }
    int source = builder.nodes.number(name(count.group(1)));
    for (long left = Words.count(count.group(2)); left > 0; left--) {
      String neighbour = next(text);
      int brace = neighbour.indexOf('{');
      if (brace < 1) {
        throw builder.report.refusal(neighbour.isEmpty() ? "ends-early" : "unexpected", neighbour);
      }
      builder.link(
          source,
          builder.nodes.number(name(neighbour.substring(0, brace))),
          Words.dictionary(neighbour.substring(brace)),
          Directedness.UNSTATED);
    }
  }

  private static String name(String text) {
    return Words.trim(text).replaceFirst("[,;]$", "");
  }
}
