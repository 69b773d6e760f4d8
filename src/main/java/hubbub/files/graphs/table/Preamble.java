package hubbub.files.graphs.table;

import hubbub.files.graphs.builder.Directedness;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the comments and titles above a table say about it, as SNAP and KONECT write them. */
record Preamble(List<String> lines) {
  private static final Pattern NEGATED =
      Pattern.compile("(not|non)[ -]directed|(is_?)?directed\\W{1,4}(false|no|0)\\b");
  private static final Pattern UNDIRECTED =
      Pattern.compile("\\bundirected\\b|(?m)^%+ *(sym|bip)\\b");
  private static final Pattern DIRECTED = Pattern.compile("\\bdirected\\b|(?m)^%+ *asym\\b");

  Directedness directedness() {
    String text = NEGATED.matcher(text()).replaceAll("undirected");
    boolean directed = DIRECTED.matcher(text).find();
    return directed == UNDIRECTED.matcher(text).find()
        ? Directedness.UNSTATED
        : directed ? Directedness.ONE : Directedness.BOTH;
  }

  boolean hasTwoModes() {
    return text().matches("(?s)%+ *bip\\b.*");
  }

  /** The column names in the last comment, if it has them; else nothing. */
  List<String> header(Separator separator, int width) {
    return Stream.of(separator, Separator.COMMA, Separator.SPACE)
        .map(this::lastCells)
        .filter(cells -> cells.size() == width && HeaderWords.namesEnds(cells))
        .findFirst()
        .orElseGet(() -> unknownWords(separator, width));
  }

  /** A sentence may also have a word for each column, so spaces need more to show for it. */
  private List<String> unknownWords(Separator separator, int width) {
    List<String> cells = lastCells(separator);
    boolean paired =
        IntStream.range(1, cells.size())
            .anyMatch(column -> HeaderWords.mayNameEnds(cells.get(column - 1), cells.get(column)));
    boolean header =
        cells.size() == width
            && cells.stream().allMatch(Sample::isText)
            && (paired || (separator != Separator.SPACE && width > 2));
    return header ? cells : List.of();
  }

  /** The last comment or title, parted like a row. */
  List<String> lastCells(Separator separator) {
    return lines.isEmpty()
        ? List.of()
        : separator.cells(lines.get(lines.size() - 1).replaceFirst("^[#%/\\s]+", "")).stream()
            .map(cell -> cell.replace("\"", ""))
            .toList();
  }

  private String text() {
    return String.join("\n", lines).toLowerCase(Locale.ROOT);
  }
}
