package hubbub.files.graphs.table;

import hubbub.files.graphs.builder.Directedness;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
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
    if (lines.isEmpty()) {
      return List.of();
    }
    String last = lines.get(lines.size() - 1).replaceFirst("^[#%/ ]+", "");
    return Stream.of(separator, Separator.COMMA, Separator.SPACE)
        .map(candidate -> candidate.cells(last))
        .filter(cells -> cells.size() == width && HeaderWords.namesEnds(cells))
        .findFirst()
        .orElse(List.of());
  }

  private String text() {
    return String.join("\n", lines).toLowerCase(Locale.ROOT);
  }
}
