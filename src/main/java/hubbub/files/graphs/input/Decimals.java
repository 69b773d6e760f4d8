package hubbub.files.graphs.input;

import hubbub.files.graphs.ReadOptions;
import hubbub.files.graphs.Setting;
import hubbub.files.graphs.table.Separator;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads numbers with either decimal mark, and says so where 1,234 could be two numbers. */
public final class Decimals {
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(\\d++[.,]?\\d*+|[.,]\\d++)([eE][+-]?\\d++)?");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([.,' ’])\\d{3}(?:\\1\\d{3}){0,5}(?:(?!\\1)[.,]\\d++)?");
  private static final Pattern TWO_WAYS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Set<String> UNDEFINED =
      Set.of("nan", "-nan", "+nan", "na", "n/a", "#n/a", "null", "none");

  private final ReadReport report;
  private final boolean stated;
  private char mark;
  private boolean pointsInDoubt;
  private boolean commasGroup;

  public Decimals(ReadReport report, ReadOptions options) {
    Optional<String> given = options.get(Setting.DECIMAL);
    this.report = report;
    this.stated = given.isPresent();
    this.mark = given.map(name -> name.equals("comma") ? ',' : '.').orElse(' ');
  }

  /** Takes the decimal mark from those of a table's numbers that can be read in only one way. */
  public void learn(Stream<String> cells, Separator separator) {
    pointsInDoubt = separator == Separator.SEMICOLON;
    commasGroup = separator == Separator.COMMA;
    if (!stated) {
      int balance = cells.mapToInt(Decimals::vote).sum();
      mark = balance == 0 ? ' ' : balance > 0 ? '.' : ',';
    }
  }

  private static int vote(String cell) {
    int last = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
    if (last < 0 || TWO_WAYS.matcher(cell).matches() || !isNumber(cell)) {
      return 0;
    }
    boolean repeated = cell.indexOf(cell.charAt(last)) < last;
    return (cell.charAt(last) == '.') != repeated ? 1 : -1;
  }

  public static boolean isNumber(String cell) {
    return parse(cell).isPresent();
  }

  /** The ways in which programs write a number that is missing. */
  public static boolean isUndefined(String cell) {
    return UNDEFINED.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Empty if the text is no number; NaN if it is one that is undefined. */
  public OptionalDouble read(String text) {
    int at = text.length() - 4;
    char sign = at > 0 ? text.charAt(at) : ' ';
    if ((sign != '.' && sign != ',') || !TWO_WAYS.matcher(text).matches()) {
      OptionalDouble value = parse(text);
      return value.isEmpty() && isUndefined(text) ? OptionalDouble.of(Double.NaN) : value;
    }
    boolean groups = mark == ' ' ? sign == ',' && commasGroup : sign != mark;
    String digits = text.substring(0, at) + (groups ? "" : ".") + text.substring(at + 1);
    if (!stated && (groups || (mark == ' ' && (sign == ',' || pointsInDoubt)))) {
      report.guess(Setting.DECIMAL, groups ? "thousands" : "decimals", text, digits);
    }
    return OptionalDouble.of(Double.parseDouble(digits));
  }

  /** Reads a lone comma or point as the decimal mark. */
  public static OptionalDouble parse(String cell) {
    long whole = cell.length() < 16 ? Words.count(cell) : -1;
    if (whole >= 0) {
      return OptionalDouble.of((double) whole);
    }
    String text = Normalizer.normalize(cell, Normalizer.Form.NFKC).replace('−', '-');
    if (PLAIN.matcher(text).matches()) {
      return OptionalDouble.of(Double.parseDouble(text.replace(',', '.')));
    }
    Matcher grouped = GROUPED.matcher(text);
    if (grouped.matches()) {
      return parse(text.replace(grouped.group(1), ""));
    }
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "inf", "+inf", "infinity", "+infinity" -> OptionalDouble.of(Double.POSITIVE_INFINITY);
      case "-inf", "-infinity" -> OptionalDouble.of(Double.NEGATIVE_INFINITY);
      default -> OptionalDouble.empty();
    };
  }
}
