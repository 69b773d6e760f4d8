package hubbub.files.graphs.table;

import hubbub.files.graphs.input.Decimals;
import hubbub.files.graphs.input.Words;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What separates a table's cells. Ties go to the earlier constant, since a comma may be a decimal
 * mark.
 */
public enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  BAR('|'),
  COMMA(','),
  SPACE(' ');

  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern ATTRIBUTES = Pattern.compile("\\{(['\"].*)?}$");

  private final char sign;

  Separator(char sign) {
    this.sign = sign;
  }

  public char sign() {
    return sign;
  }

  /** From the line {@code sep=;} with which a file tells Excel its separator. */
  static Optional<Separator> announced(String line) {
    String plain = line.replace("\"", "");
    return Arrays.stream(values())
        .filter(separator -> plain.regionMatches(true, 0, "sep=" + separator.sign, 0, 5))
        .findFirst();
  }

  /** From a table's first lines, without its comments. */
  static Separator detect(List<String> lines) {
    for (String line : lines.subList(0, Math.min(lines.size(), HeaderFinder.REACH))) {
      for (Separator separator : List.of(TAB, SEMICOLON, BAR, COMMA)) {
        if (HeaderWords.namesEnds(separator.cells(line.replace("\"", "")))) {
          return separator;
        }
      }
    }
    List<String> masked =
        lines.stream()
            .map(line -> ATTRIBUTES.matcher(line.stripTrailing()).replaceFirst("x"))
            .map(line -> QUOTED.matcher(line).replaceAll("x"))
            .toList();
    Separator best = SPACE;
    long bestScore = 0;
    long spaced = SPACE.parted(masked);
    for (Separator separator : List.of(TAB, SEMICOLON, BAR, COMMA)) {
      long score = separator.parted(masked);
      if (2 * score > spaced && score > bestScore && !separator.isIncidental(masked)) {
        best = separator;
        bestScore = score;
      }
    }
    return best;
  }

  List<String> cells(String line) {
    return this == SPACE
        ? Words.of(line)
        : Arrays.stream(line.split("\\" + sign, -1)).map(Words::trim).toList();
  }

  /** How many of the lines this separator splits into several cells. */
  private long parted(List<String> lines) {
    return lines.stream()
        .map(this::cells)
        .filter(cells -> cells.size() - Collections.frequency(cells, "") > 1 || cells.size() > 2)
        .count();
  }

  /** Whether it is only the decimal mark, or one kind of white space, in lines parted by spaces. */
  private boolean isIncidental(List<String> lines) {
    List<String> tail = lines.subList(Math.min(1, lines.size() - 1), lines.size());
    if (this == TAB && endsInWeights(lines)) {
      return true;
    }
    if (this == TAB) {
      return tail.stream().allMatch(line -> Words.of(line).stream().allMatch(Decimals::isNumber))
          && tail.stream()
              .anyMatch(line -> cells(line).stream().limit(2).anyMatch(cell -> cell.contains(" ")));
    }
    return this == COMMA && tail.stream().map(Words::of).allMatch(Separator::hasDecimalCommas);
  }

  /** Lines such as "a, tab, b 1.5", as against names such as "Dock 1". */
  private static boolean endsInWeights(List<String> lines) {
    List<List<String>> rows = lines.stream().map(Words::of).toList();
    List<String> sources = rows.stream().flatMap(words -> words.stream().limit(1)).toList();
    return lines.stream()
            .allMatch(line -> TAB.cells(line).size() == 2 && !TAB.cells(line).get(0).contains(" "))
        && rows.stream().allMatch(words -> words.size() == 3 && Decimals.isNumber(words.get(2)))
        && rows.stream()
            .anyMatch(words -> sources.contains(words.get(1)) || words.get(2).contains("."));
  }

  private static boolean hasDecimalCommas(List<String> words) {
    return words.size() > 2
        && words.stream()
            .allMatch(word -> !word.contains(",") || word.matches("-?\\d+,\\d+(?i:e.\\d+)?"));
  }
}
