package hubbub.files.graphs.formats;

import hubbub.files.graphs.Setting;
import hubbub.files.graphs.builder.Directedness;
import hubbub.files.graphs.builder.GraphBuilder;
import hubbub.files.graphs.input.Decimals;
import hubbub.files.graphs.input.TextReader;
import hubbub.files.graphs.input.Words;
import hubbub.files.graphs.table.HeaderWords;
import hubbub.files.graphs.table.Notation;
import hubbub.files.graphs.table.Rows;
import hubbub.files.graphs.table.Separator;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a node and then its neighbours on each line, or NetworkX's form with a line for each. */
final class AdjacencyLists {
  /** The ways in which lines may be parted, the strictest first. */
  private static final List<String> SIGNS = List.of("\t", ";", "|", ",", "\t;|,", " ", " ;|,");

  /** Neighbours that stand in one cell, as in {@code a,"['b', 'c']"}, are parted without these. */
  private static final Pattern WRAPPING = Pattern.compile("[\"'\\[\\]{}]");

  private static final Pattern GAP = Pattern.compile("(?:^|[\t;|,])[\t;|,]++ *+[^\t;|, ]");
  private static final Pattern COUNT = Pattern.compile("(.*\\S)[\\s,;]+(\\d{1,7})");
  private static final Pattern COLON = Pattern.compile("(?::|\\s-?->)(?=\\s|$)");

  private record Parting(String signs, boolean unwrapped) {
    List<String> cells(String line) {
      return Words.split(
          COLON
              .matcher(unwrapped ? WRAPPING.matcher(line).replaceAll("") : line)
              .replaceFirst(signs.substring(0, 1)),
          signs);
    }

    List<List<String>> rows(List<String> lines) {
      return lines.stream().map(this::cells).filter(cells -> !cells.isEmpty()).toList();
    }
  }

  private AdjacencyLists() {}

  /** Unless the file is {@code named} as an adjacency list, that is a guess. */
  static void read(TextReader text, String head, boolean named, GraphBuilder builder)
      throws IOException {
    List<String> sample = sample(head);
    boolean multiline = isMultiline(head);
    Parting parting =
        builder
            .options
            .get(Setting.SEPARATOR, Separator.class)
            .map(separator -> new Parting(String.valueOf(separator.sign()), false))
            .orElseGet(() -> bestParting(sample));
    if (!named && !multiline) {
      builder.report.guess(Setting.FORMAT, "adjacency");
    }
    if (builder
        .options
        .get(Setting.HEADER)
        .map("yes"::equals)
        .orElseGet(() -> !named && !multiline && hasHeader(parting.rows(sample)))) {
      builder.report.guess(Setting.HEADER, "header", next(text));
    }
    for (String line = next(text); !line.isEmpty(); line = next(text)) {
      if (multiline) {
        readGroup(line, text, builder);
      } else {
        SimpleLists.fan(parting.cells(line), 1, builder);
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

  /**
   * Whether each line begins with a name of its own, and goes on with names that have lines too.
   */
  static boolean fits(String head) {
    List<String> lines = sample(head);
    List<String> first = lines.subList(0, Math.min(lines.size(), 200));
    List<List<String>> words = new Parting(" ;|,", true).rows(first);
    boolean even = words.stream().skip(1).map(List::size).distinct().count() == 1;
    // Most tables are told apart at once: by their width, their gaps, or as columns of numbers.
    if (lines.size() < 3
        || words.stream().allMatch(cells -> cells.size() < 3)
        || first.stream().anyMatch(line -> GAP.matcher(line).find())
        || (even
            && words.stream()
                .skip(1)
                .allMatch(cells -> Decimals.isNumber(cells.get(cells.size() - 1))))) {
      return false;
    }
    if (Notation.of(first) == Notation.PRINTED_ROWS) {
      return false;
    }
    List<List<String>> all = bestParting(lines).rows(lines);
    if (all.isEmpty() || HeaderWords.namesEnds(all.get(0))) {
      return false;
    }
    List<List<String>> rows = all.subList(hasHeader(all) ? 1 : 0, all.size());
    Set<String> heads = rows.stream().map(cells -> cells.get(0)).collect(Collectors.toSet());
    if (heads.size() < rows.size()
        || 10 * rows.stream().filter(cells -> new HashSet<>(cells).size() < cells.size()).count()
            > rows.size()) {
      return false;
    }
    List<String> seconds = rows.stream().flatMap(cells -> cells.stream().skip(1).limit(1)).toList();
    List<String> further = rows.stream().flatMap(cells -> cells.stream().skip(2)).toList();
    long widths = rows.stream().map(List::size).distinct().count();
    if (head.length() == Formats.HEAD
        && widths > 3
        && 5 * new HashSet<>(further).size() > further.size()
        && further.stream().anyMatch(heads::contains)) {
      // Most neighbours have their own lines beyond what is seen.
      return true;
    }
    // Two or three numbers may be a link whose weight is optional.
    if (widths < 3
        && rows.stream().filter(cells -> cells.size() == 1).count() < 2
        && rows.stream().flatMap(List::stream).allMatch(Decimals::isNumber)) {
      return false;
    }
    Set<String> known = new HashSet<>(heads);
    known.addAll(seconds);
    // One long line among pairs is more likely a link with a space in a name.
    List<List<String>> longer = rows.stream().filter(cells -> cells.size() > 2).toList();
    return (longer.size() > 1 || (longer.size() == 1 && heads.contains(longer.get(0).get(1))))
        && 3 * seconds.stream().filter(heads::contains).count() >= seconds.size()
        && 2 * further.stream().filter(known::contains).count() >= further.size();
  }

  /** A first line none of whose words is a node. */
  private static boolean hasHeader(List<List<String>> rows) {
    return rows.size() > 1
        && rows.get(0).size() > 1
        && rows.get(0).stream().noneMatch(Decimals::isNumber)
        && rows.stream()
            .skip(1)
            .flatMap(List::stream)
            .noneMatch(new HashSet<>(rows.get(0))::contains);
  }

  /** The parting under which most of the cells are nodes that also have a line of their own. */
  private static Parting bestParting(List<String> lines) {
    Parting best = new Parting(" ", false);
    double bestScore = -1;
    boolean wrapped = lines.stream().anyMatch(line -> WRAPPING.matcher(line).find());
    for (Parting parting :
        Stream.of(false, wrapped)
            .distinct()
            .flatMap(unwrapped -> SIGNS.stream().map(signs -> new Parting(signs, unwrapped)))
            .toList()) {
      List<List<String>> rows = parting.rows(lines);
      Set<String> heads = rows.stream().map(cells -> cells.get(0)).collect(Collectors.toSet());
      List<String> neighbours = rows.stream().flatMap(cells -> cells.stream().skip(1)).toList();
      // The second factor tells against cutting names such as "Saint Mary" and "Saint Paul".
      double score =
          (double) neighbours.stream().filter(heads::contains).count()
              / neighbours.size()
              * heads.size()
              / rows.size();
      if (score > bestScore) {
        best = parting;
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
