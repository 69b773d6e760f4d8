package hubbub.files.graphs.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits lines at runs of white space, keeping what stands in double quotes together. */
public final class Words {
  private static final int LONGEST_TUPLE = 200;

  private static final Pattern ATTRIBUTE =
      Pattern.compile("['\"]?(\\w++)['\"]?:\\s*+(?:np\\.\\w++\\()?['\"]?([^,'\"})\\s]++)");

  private Words() {}

  /** Includes the no-break and zero-width spaces that come with pasted text. */
  public static boolean isSpace(char c) {
    return c <= ' ' || (c > 127 && (Character.isSpaceChar(c) || c == '\u200b'));
  }

  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (end > start && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** A quote that is never closed is an ordinary character. */
  public static List<String> of(String line) {
    List<String> words = new ArrayList<>(4);
    int at = 0;
    while (at < line.length()) {
      int start = at;
      int closing = line.charAt(at) == '"' ? closingQuote(line, at) : -1;
      if (closing > 0) {
        words.add(line.substring(at + 1, closing).replace("\\\"", "\"").replace("\"\"", "\""));
        at = closing + 1;
      } else if (isSpace(line.charAt(at))) {
        at++;
      } else {
        while (at < line.length() && !isSpace(line.charAt(at))) {
          at++;
        }
        words.add(line.substring(start, at));
      }
    }
    return words;
  }

  /**
   * Splits at any of some signs, outside quotes and brackets. A space stands for all white space.
   */
  public static List<String> split(String line, String signs) {
    List<String> cells = new ArrayList<>();
    IntPredicate parts =
        c -> signs.indexOf(isSpace((char) c) && signs.contains(" ") ? ' ' : c) >= 0;
    int at = 0;
    while (at < line.length()) {
      char first = line.charAt(at);
      int closing = first == '"' ? closingQuote(line, at) : -1;
      if (closing > 0) {
        cells.add(line.substring(at + 1, closing));
        at = closing + 1;
      } else if (isSpace(first) || parts.test(first)) {
        at++;
      } else {
        int start = at;
        at =
            first == '('
                ? Math.max(
                    at,
                    line.substring(at, Math.min(line.length(), at + LONGEST_TUPLE)).indexOf(')')
                        + at)
                : at;
        while (at < line.length() && !parts.test(line.charAt(at))) {
          at++;
        }
        cells.add(trim(line.substring(start, at)));
      }
    }
    return cells;
  }

  private static int closingQuote(String line, int opening) {
    for (int at = opening + 1; at < line.length(); at++) {
      if (line.startsWith("\\\"", at) || line.startsWith("\"\"", at)) {
        at++;
      } else if (line.charAt(at) == '"') {
        return at;
      }
    }
    return -1;
  }

  /** The value of a count or an index, or −1 if the word is none. Huge ones saturate. */
  public static long count(String word) {
    long value = word.isEmpty() ? -1 : 0;
    for (int index = 0; index < word.length(); index++) {
      char c = word.charAt(index);
      if (c < '0' || c > '9') {
        return -1;
      }
      value = Math.min(10 * value + c - '0', Long.MAX_VALUE / 100);
    }
    return value;
  }

  /** The plain values of a Python dictionary, as NetworkX writes it. */
  public static Map<String, String> dictionary(String text) {
    Map<String, String> attributes = new LinkedHashMap<>();
    Matcher attribute = ATTRIBUTE.matcher(text);
    while (attribute.find()) {
      attributes.putIfAbsent(attribute.group(1), attribute.group(2));
    }
    return attributes;
  }
}
