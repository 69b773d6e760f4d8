package hubbub.files.graphs.table;

import hubbub.files.graphs.ReadOptions;
import hubbub.files.graphs.Setting;
import hubbub.files.graphs.input.Decimals;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds where an edge list's titles end, and whether its first row is a header or a link. */
final class HeaderFinder {
  /** How many rows may stand above the first link. */
  static final int REACH = 30;

  private final Sample sample;
  private final List<Row> rows;
  private final Separator separator;
  private final Map<String, Integer> occurrences = new HashMap<>();

  /**
   * @param index of the table's first row, below any titles
   * @param certain whether there is no other way to read that row
   */
  record Top(int index, boolean header, boolean certain) {
    int firstLink() {
      return header ? index + 1 : index;
    }
  }

  HeaderFinder(Sample sample, Separator separator) {
    this.sample = sample;
    this.rows = sample.rows();
    this.separator = separator;
    // Rows that are repeated count once, since a long table may repeat its header.
    rows.stream()
        .map(Row::cells)
        .distinct()
        .flatMap(cells -> cells.stream().limit(4).distinct())
        .forEach(cell -> occurrences.merge(cell, 1, Integer::sum));
  }

  Top find(ReadOptions options) {
    Top found = detect();
    return options
        .get(Setting.HEADER)
        .map(stated -> new Top(found.index(), stated.equals("yes"), true))
        .orElse(found);
  }

  private Top detect() {
    int reach = Math.min(REACH, rows.size());
    for (int index = 0; index < reach; index++) {
      if (namesEnds(rows.get(index))) {
        return new Top(index, true, true);
      }
      if (isLink(rows.get(index))) {
        reach = index;
      }
    }
    for (int index = reach - 1; index >= 0; index--) {
      if (standsAboveNumbers(index)) {
        return new Top(index, true, false);
      }
    }
    int width = Sample.usual(rows, Row::width);
    int first = 0;
    while (first < Math.min(reach, rows.size() - 1) && isTitle(rows.get(first), width)) {
      first++;
    }
    // More titles than links are rows that lack their target.
    first = first > 2 && 2 * first > rows.size() ? 0 : first;
    Row top = rows.get(first);
    boolean numbers = top.cells().stream().limit(2).noneMatch(Sample::isText);
    boolean likePandas =
        separator == Separator.COMMA && top.cell(0).equals("0") && Sample.countUp(top.cells());
    if (isNumberedHeader(first) || namesValuesByNumber(first)) {
      return new Top(first, true, false);
    }
    return new Top(first, !numbers && !isLink(top) && isOddOneOut(first), numbers && !likePandas);
  }

  private boolean recurs(String cell) {
    return !cell.isEmpty() && occurrences.getOrDefault(cell, 0) > 1;
  }

  private boolean namesEnds(Row row) {
    return HeaderWords.namesEnds(row.cells())
        && !(recurs(row.cell(HeaderWords.SOURCE.in(row.cells())))
            && recurs(row.cell(HeaderWords.TARGET.in(row.cells()))))
        && !(row.width() == 3 && Decimals.isNumber(row.cell(2)))
        && (separator != Separator.SPACE || row.width() <= Sample.usual(rows, Row::width));
  }

  private boolean isLink(Row row) {
    return row.filled() > 1
        && ((recurs(row.cell(0)) && !HeaderWords.SOURCE.matches(row.cell(0)))
            || (recurs(row.cell(1)) && Sample.isText(row.cell(1)))
            || (Decimals.isNumber(row.cell(0)) && Decimals.isNumber(row.cell(1))));
  }

  private boolean isTitle(Row row, int width) {
    return row.filled() < 2
        || row.cell(0).endsWith(":")
        || (separator == Separator.SPACE
            && row.width() != width
            && Sample.isText(row.text())
            && !Decimals.isNumber(row.cell(2))
            && row.width() > 2);
  }

  /** Words only, and one of them above a column of numbers. */
  private boolean standsAboveNumbers(int index) {
    Row row = rows.get(index);
    List<Row> below = sample.from(index + 1);
    int width = Sample.usual(below, Row::width);
    if (row.filled() < 2
        || row.cells().stream().anyMatch(Decimals::isNumber)
        || (separator == Separator.SPACE && row.width() != width && row.width() != width - 1)) {
      return false;
    }
    return IntStream.range(0, Math.min(row.width(), 20))
        .filter(column -> Sample.isText(row.cell(column)) && !below.isEmpty())
        .anyMatch(
            column ->
                Decimals.isNumber(below.get(0).cell(column))
                    && Sample.mostly(Sample.column(below, column), Decimals::isNumber));
  }

  /** The 0, 1, 2 that pandas writes above columns with no names. */
  private boolean isNumberedHeader(int index) {
    Row row = rows.get(index);
    boolean corner = row.cell(0).isEmpty();
    List<String> cells = row.from(corner ? 1 : 0).cells();
    return Sample.countUp(cells)
        && cells.size() > 1
        && (corner
            || (!recurs(row.cell(0))
                && Sample.mostly(Sample.column(sample.from(index + 1), 0), Sample::isText)));
  }

  /** Two words that are no nodes, and then the 0 with which pandas heads an unnamed column. */
  private boolean namesValuesByNumber(int index) {
    int corner = rows.get(index).cell(0).isEmpty() ? 1 : 0;
    Row row = rows.get(index).from(corner);
    List<Row> below = sample.from(index + 1).stream().map(link -> link.from(corner)).toList();
    if (row.width() < 3
        || below.isEmpty()
        || !Sample.isText(row.cell(0))
        || !Sample.isText(row.cell(1))
        || recurs(row.cell(0))
        || recurs(row.cell(1))
        || hasLookalike(row, below)) {
      return false;
    }
    return (row.cell(2).equals("0") && Sample.countUp(row.from(2).cells()))
        || (Decimals.isNumber(row.cell(2))
            && Sample.column(below, 0).stream().allMatch(Decimals::isNumber));
  }

  private static boolean hasLookalike(Row row, List<Row> below) {
    String shape = shape(row.cell(0));
    return below.stream()
        .anyMatch(
            other -> shape(other.cell(0)).equals(shape) || shape(other.cell(1)).equals(shape));
  }

  /** Words unlike the names below, or the only link of a whole table that touches no other. */
  private boolean isOddOneOut(int index) {
    Row row = rows.get(index);
    List<Row> below = sample.from(index + 1);
    if (below.isEmpty() || row.cells().stream().anyMatch(Decimals::isNumber)) {
      return false;
    }
    if (row.cell(0).isEmpty() || HeaderWords.WEIGHT.in(row.cells()) >= 0) {
      return true;
    }
    if (hasLookalike(row, below)) {
      return false;
    }
    return HeaderWords.mayNameEnds(row.cell(0), row.cell(1))
        || HeaderWords.NODE.matches(row.cell(0))
        || HeaderWords.SOURCE.in(row.cells()) >= 0
        || HeaderWords.TARGET.in(row.cells()) >= 0
        || (sample.isComplete() && below.size() > 3 && below.stream().allMatch(this::isLink));
  }

  /** The same for "n1" and "n27", and for "A" and "B". */
  private static String shape(String name) {
    return name.replaceAll("\\d+", "0").replaceAll("(?<!\\p{L})\\p{L}$", "x");
  }
}
