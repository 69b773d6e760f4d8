package hubbub.files.graphs.table;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The words that people and programs put above a column. */
public enum HeaderWords {
  SOURCE(
      "(node|vertex)?(source|src|from|origin|sender|pre(synaptic)?|start|ego|parent|citing|von|quelle"
          + "|origen|origem|origine|de)(node|vertex|neuron|user)?(id|name|label|index)?"),
  TARGET(
      "(node|vertex)?(target|tgt|trg|to|dst|dest(ination)?|receiver|recipient|post(synaptic)?|end"
          + "|alter|child|cited|sink|nach|ziel|destino|cible|vers)(node|vertex|neuron|user)?"
          + "(id|name|label|index)?"),
  WEIGHT("(edge|link)?(weights?|wt|gewicht|poids|peso)|w|weight.*"),
  AMOUNT("values?|val|strength|count|n|freq(uency)?|.*score|amount|synapses|capacity|flow|wert"),
  TIME("t|ts|.*(time|date|stamp|year|month|epoch).*|day|start|end|created.*"),
  ROW_NUMBER("|unnamed0|index|x|(row|edge|link)(id|no|number|names?)"),
  IDENTIFIER("id|key|.*id"),
  KIND("layer|type|kind|class|group|colou?r|label|sign"),
  NODE("(node|vertex)?(id|name|label|index)|node|vertex"),
  PLACE("[xyz]|pos|lat(itude)?|lon(g(itude)?)?"),
  TOTAL("(grand|row|col(umn)?)?(totals?|sums?|summe)"),
  DIRECTION("type|direct(ed|ion)|edgetype");

  private static final Pattern FILLER = Pattern.compile("[^\\p{L}\\p{N}]");
  private static final int LONGEST = 60;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Pattern words;

  HeaderWords(String words) {
    this.words = Pattern.compile(words);
  }

  static String plain(String cell) {
    return FILLER.matcher(cell.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  boolean matches(String cell) {
    return cell.length() <= LONGEST && words.matcher(plain(cell)).matches();
  }

  /** The column with such a word, or −1. "Source" is preferred to "Start" or "Source label". */
  int in(List<String> header) {
    int found = -1;
    for (int column = 0; column < header.size(); column++) {
      if (plain(header.get(column)).equalsIgnoreCase(name())) {
        return column;
      }
      found = found < 0 && matches(header.get(column)) ? column : found;
    }
    return found;
  }

  public static boolean namesEnds(List<String> cells) {
    return SOURCE.in(cells) >= 0 && TARGET.in(cells) >= 0;
  }

  /** Pairs such as "gene1, gene2" or "u, v", which may also be the names of two nodes. */
  static boolean mayNameEnds(String first, String second) {
    String one = plain(first);
    String other = plain(second);
    String stem = one.substring(0, Math.max(0, one.length() - 1));
    return List.of("u v", "i j", "x y", "row col", "row column", "head tail", "tail head")
            .contains(one + " " + other)
        || (!stem.isEmpty() && one.endsWith("1") && other.equals(stem + "2"))
        || (one.endsWith("a") && other.equals(stem + "b"));
  }

  /** Whether two columns have one name but for a mark, as "bus0, bus1" or "from bus, to bus". */
  static boolean areTwins(List<String> header, int first, int second) {
    if (Math.max(first, second) >= header.size()
        || !differByMark(header.get(first), header.get(second))) {
      return false;
    }
    // V1, V2, V3 is a series, and says nothing.
    return IntStream.of(first - 1, second + 1)
        .noneMatch(
            third ->
                third >= 0
                    && third < header.size()
                    && differByMark(
                        header.get(third < first ? third : second),
                        header.get(third < first ? first : third)));
  }

  private static boolean differByMark(String first, String second) {
    String one = plain(first);
    String other = plain(second);
    if (one.length() > LONGEST || one.equals(other)) {
      return false;
    }
    if (mayNameEnds(first, second)
        || (one.length() > 2
            && one.length() == other.length()
            && IntStream.range(0, one.length())
                    .filter(at -> one.charAt(at) != other.charAt(at))
                    .count()
                == 1)) {
      return true;
    }
    for (int stem = 1; stem < Math.min(one.length(), other.length()); stem++) {
      int restOne = one.length() - stem;
      int restOther = other.length() - stem;
      if ((one.regionMatches(0, other, 0, stem)
              && namesEnds(List.of(one.substring(stem), other.substring(stem))))
          || (one.regionMatches(restOne, other, restOther, stem)
              && namesEnds(List.of(one.substring(0, restOne), other.substring(0, restOther))))) {
        return true;
      }
    }
    return false;
  }
}
