package hubbub.files.graphs.table;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The brackets that a program prints around rows or names, and how a line reads without them. */
public enum Notation {
  PLAIN,
  /** Such as {@code (0, 1)}, {@code [[0 1 1]} or SciPy's {@code (0, 1) 2.5}. */
  PRINTED_ROWS,
  /** Names such as {@code (0, 1)}, which NetworkX gives the nodes of a lattice. */
  TUPLE_NAMES;

  private static final String TUPLE = "\\((?:[^()\"]|\\([^()\"]*+\\)){1,200}+\\)";
  private static final Pattern TWO_TUPLES =
      Pattern.compile("\\s*+" + TUPLE + "(?:\\s++|[,;|])" + TUPLE);
  private static final Pattern TUPLE_CELL =
      Pattern.compile("(?<![^\\s,;|])" + TUPLE + "(?![^\\s,;|])");
  private static final Pattern PRINTED =
      Pattern.compile(
          "\\s*+(?:\\w++\\s*+=\\s*+)?(?:\\w++\\((?=\\[))?[\\[({]++([^\\[\\](){}]++)(\\{[^{}]*+})?"
              + "[\\])}]++(?:, dtype=\\S++|[,;]|:?\\s++([-+.\\deE]++),?)?\\s*+");
  private static final Pattern ONLY_BRACKETS =
      Pattern.compile("\\s*+(?:\\w++\\s*+=)?[\\s\\[\\](){},;]*+");
  private static final Pattern SINGLE_QUOTED = Pattern.compile("'([^'\"]*+)'");

  public static Notation of(List<String> lines) {
    List<String> data =
        lines.stream()
            .filter(
                line -> !Rows.startsComment(line.strip()) && !ONLY_BRACKETS.matcher(line).matches())
            .toList();
    if (2 * data.stream().filter(line -> TWO_TUPLES.matcher(line).lookingAt()).count()
        > data.size()) {
      return TUPLE_NAMES;
    }
    return 2 * data.stream().filter(line -> PRINTED.matcher(line).matches()).count() > data.size()
        ? PRINTED_ROWS
        : PLAIN;
  }

  /** The line as a table would have it. */
  String plain(String line) {
    return switch (this) {
      case PLAIN -> line;
      case TUPLE_NAMES -> TUPLE_CELL.matcher(line).replaceAll("\"$0\"");
      case PRINTED_ROWS -> unbracketed(line);
    };
  }

  private static String unbracketed(String line) {
    Matcher row = PRINTED.matcher(line);
    if (!row.matches()) {
      return ONLY_BRACKETS.matcher(line).matches() ? "" : line;
    }
    String cells =
        SINGLE_QUOTED.matcher(row.group(1)).replaceAll("\"$1\"")
            + Objects.toString(row.group(2), "");
    return row.group(3) == null ? cells : cells + (cells.contains(",") ? "," : " ") + row.group(3);
  }
}
