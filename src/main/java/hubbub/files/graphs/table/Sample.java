package hubbub.files.graphs.table;

import hubbub.files.graphs.input.Decimals;
import hubbub.files.graphs.input.ReadReport;
import hubbub.files.graphs.input.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;

/** The first rows of a table, from which its shape is judged, and a reader for the rest. */
final class Sample {
  private static final int MOST_ROWS = 2000;
  private static final int MOST_CELLS = 200_000;

  private final Rows rest;
  private final List<Row> rows;
  private final boolean complete;
  private final int margin;
  private final UnaryOperator<Row> view;

  Sample(Rows source) throws IOException {
    List<Row> read = new ArrayList<>();
    long cells = 0;
    boolean ended = false;
    while (!ended && read.size() < MOST_ROWS && (cells < MOST_CELLS || read.size() < 4)) {
      Row row = source.next();
      ended = row == null;
      if (row != null) {
        read.add(row);
        cells += row.cells().size();
      }
    }
    int empty =
        read.stream().filter(row -> row.filled() > 1).mapToInt(Sample::indent).min().orElse(0);
    this.rest = source;
    this.complete = ended;
    this.margin = empty;
    this.view = row -> row;
    this.rows =
        read.stream()
            .map(row -> row.filled() > 1 ? row.from(empty) : row.from(Math.min(empty, indent(row))))
            .toList();
  }

  private Sample(Sample whole, UnaryOperator<Row> change) {
    this.rest = whole.rest;
    this.complete = whole.complete;
    this.margin = whole.margin;
    this.view = row -> change.apply(whole.view.apply(row));
    this.rows = whole.rows.stream().map(change).toList();
  }

  /** The same table with each row changed. Only one of the two can be read to its end. */
  Sample mapped(UnaryOperator<Row> change) {
    return new Sample(this, change);
  }

  /** Whether empty columns at the left were taken off. */
  boolean isIndented() {
    return margin > 0;
  }

  private static int indent(Row row) {
    int column = 0;
    while (row.cell(column).isEmpty()) {
      column++;
    }
    return column;
  }

  /** Without the empty columns at the left. */
  List<Row> rows() {
    return rows;
  }

  List<Row> from(int index) {
    return rows.subList(Math.min(index, rows.size()), rows.size());
  }

  /** Whether the table has no more rows. */
  boolean isComplete() {
    return complete;
  }

  /** Hands over every row of the table from this index on, as the report's place. */
  void forEach(int first, ReadReport report, Consumer<Row> reader) throws IOException {
    for (Row row : from(first)) {
      report.at(row.line());
      reader.accept(row);
    }
    for (Row row = complete ? null : rest.next(); row != null; row = rest.next()) {
      report.at(row.line());
      reader.accept(view.apply(row.from(margin)));
    }
  }

  /** The commonest value; of equals, the largest. */
  static int usual(List<Row> rows, ToIntFunction<Row> measure) {
    Map<Integer, Integer> counts = new TreeMap<>(Comparator.reverseOrder());
    rows.forEach(row -> counts.merge(measure.applyAsInt(row), 1, Integer::sum));
    return counts.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(0);
  }

  static List<String> column(List<Row> rows, int column) {
    return rows.stream().map(row -> row.cell(column)).toList();
  }

  /** Whether more than half of the filled cells pass. */
  static boolean mostly(List<String> cells, Predicate<String> test) {
    List<String> filled =
        cells.stream().filter(cell -> !cell.isEmpty() && !Decimals.isUndefined(cell)).toList();
    return 2 * filled.stream().filter(test).count() > filled.size();
  }

  static boolean isText(String cell) {
    return !cell.isEmpty() && !Decimals.isNumber(cell) && !Decimals.isUndefined(cell);
  }

  static boolean areDistinct(List<String> cells) {
    return !cells.contains("") && new HashSet<>(cells).size() == cells.size();
  }

  /** Whether the cells count up from 0 or from 1. */
  static boolean countUp(List<String> cells) {
    long first = cells.isEmpty() ? -1 : Words.count(cells.get(0));
    for (int index = 0; index < cells.size(); index++) {
      if (Words.count(cells.get(index)) != first + index) {
        return false;
      }
    }
    return first == 0 || first == 1;
  }

  static boolean isFraction(String cell) {
    return Decimals.parse(cell).orElse(0) % 1 != 0;
  }
}
