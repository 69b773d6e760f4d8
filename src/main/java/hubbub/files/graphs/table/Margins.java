package hubbub.files.graphs.table;

import hubbub.files.graphs.input.ReadReport;
import hubbub.network.traversal.Cancellation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the rows and columns of a matrix that only sum up the others, whatever they are called. */
final class Margins {
  /** Totals are often taken before the entries are rounded. */
  private static final double TOLERANCE = 0.01;

  private final Grid grid;
  private final boolean byName;
  private final ReadReport report;

  /** What a margin says beside the entries that it would sum up. */
  private static final class Tally {
    double given;
    double sum;
    double largest;
    int count;

    void add(double value) {
      sum += value;
      largest = Math.max(largest, value);
      count++;
    }
  }

  private Margins(Grid grid, boolean byName, ReadReport report) {
    this.grid = grid;
    this.byName = byName;
    this.report = report;
  }

  /** With {@code byName}, rows and columns carry the same labels. */
  static void remove(Grid grid, boolean byName, ReadReport report) {
    Margins margins = new Margins(grid, byName, report);
    int rounds = 0;
    while (rounds++ < 4 && (margins.removeAt(true) || margins.removeAt(false))) {
      Cancellation.check();
    }
  }

  private boolean removeAt(boolean end) {
    if (grid.lines.size() < 2 || grid.width() < 2) {
      return false;
    }
    int row = end ? grid.lines.size() - 1 : 0;
    int column = end ? grid.width() - 1 : 0;
    String rowLabel = grid.lines.get(row).label();
    String columnLabel = grid.labels.get(column);
    boolean spareRow = byName ? !grid.labels.contains(rowLabel) : grid.lines.size() > grid.width();
    boolean spareColumn =
        byName ? !grid.rowLabels().contains(columnLabel) : grid.width() > grid.lines.size();
    if (spareColumn && sumsUp(ofRows(column, spareRow ? row : -1), columnLabel, true)) {
      removeColumn(column);
      return true;
    }
    if (spareRow && sumsUp(ofColumns(row, spareColumn ? column : -1), rowLabel, true)) {
      removeRow(row);
      return true;
    }
    boolean paired = byName ? rowLabel.equals(columnLabel) : !spareRow && !spareColumn;
    List<Tally> rows = paired ? ofRows(column, row) : List.of();
    if (paired
        && sumsUp(rows, columnLabel, false)
        && sumsUp(ofColumns(row, column), rowLabel, false)
        && (fitsCorner(row, column, rows) || HeaderWords.TOTAL.matches(columnLabel))) {
      removeColumn(column);
      removeRow(row);
      return true;
    }
    return false;
  }

  /** A node has 0 on the diagonal, where totals have the grand total or nothing. */
  private boolean fitsCorner(int row, int column, List<Tally> rows) {
    Grid.Line line = grid.lines.get(row);
    double total = rows.stream().mapToDouble(tally -> tally.given).sum();
    return line.filled() <= column
        || near(line.at(column), total)
        || near(2 * line.at(column), total);
  }

  private List<Tally> ofRows(int margin, int skipped) {
    List<Tally> tallies = new ArrayList<>();
    for (int row = 0; row < grid.lines.size(); row++) {
      if (row != skipped) {
        Tally tally = new Tally();
        tally.given = grid.lines.get(row).at(margin);
        grid.lines.get(row).entries().stream()
            .filter(entry -> entry.column() != margin)
            .forEach(entry -> tally.add(entry.value()));
        tallies.add(tally);
      }
    }
    return tallies;
  }

  private List<Tally> ofColumns(int margin, int skipped) {
    List<Tally> tallies = Stream.generate(Tally::new).limit(grid.width()).toList();
    for (int row = 0; row < grid.lines.size(); row++) {
      for (Grid.Entry entry : grid.lines.get(row).entries()) {
        if (row == margin) {
          tallies.get(entry.column()).given = entry.value();
        } else {
          tallies.get(entry.column()).add(entry.value());
        }
      }
    }
    return IntStream.range(0, grid.width())
        .filter(column -> column != skipped)
        .mapToObj(tallies::get)
        .toList();
  }

  /** Sums, counts or means. A label such as "Total" needs only to be large enough. */
  private boolean sumsUp(List<Tally> tallies, String label, boolean spare) {
    if (HeaderWords.TOTAL.matches(label)
        && (spare || tallies.stream().allMatch(tally -> tally.given >= tally.largest))) {
      return true;
    }
    if (tallies.stream().noneMatch(tally -> tally.count > 1)) {
      return false;
    }
    return tallies.stream().allMatch(tally -> near(tally.given, tally.sum))
        || tallies.stream().allMatch(tally -> tally.given == tally.count)
        || (spare
            && tallies.stream().mapToDouble(tally -> tally.given).distinct().count() > 1
            && tallies.stream().allMatch(tally -> near(tally.given, tally.sum / tallies.size())));
  }

  private static boolean near(double given, double exact) {
    return Math.abs(given - exact) <= TOLERANCE * Math.abs(exact) + 1e-9;
  }

  private void removeColumn(int column) {
    String label = grid.labels.get(column);
    report.add(
        null, "total-column", label.isEmpty() ? Integer.toString(column + 1) : '"' + label + '"');
    grid.removeColumn(column);
  }

  private void removeRow(int row) {
    report.add(null, "total-row", grid.lines.remove(row).number());
  }
}
