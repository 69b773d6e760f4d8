package hubbub.files.graphs.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The entries of a matrix that are not zero, with its labels, before rows and columns are paired.
 */
final class Grid {
  final List<Line> lines = new ArrayList<>();

  /** One for each column; empty where there is no header. */
  final List<String> labels;

  /**
   * @param filled the columns up to the last that is not blank
   */
  record Line(long number, String label, int filled, List<Entry> entries) {
    double at(int column) {
      int found =
          Collections.binarySearch(
              entries, new Entry(column, 0), Comparator.comparingInt(Entry::column));
      return found < 0 ? 0 : entries.get(found).value();
    }

    Line moved(IntUnaryOperator columns) {
      return new Line(
          number,
          label,
          columns.applyAsInt(filled),
          entries.stream()
              .map(entry -> new Entry(columns.applyAsInt(entry.column()), entry.value()))
              .toList());
    }
  }

  record Entry(int column, double value) {}

  Grid(List<String> labels) {
    this.labels = new ArrayList<>(labels);
  }

  int width() {
    return labels.size();
  }

  List<String> rowLabels() {
    return lines.stream().map(Line::label).toList();
  }

  void removeColumn(int removed) {
    labels.remove(removed);
    lines.replaceAll(
        line ->
            new Line(
                    line.number(),
                    line.label(),
                    line.filled(),
                    line.entries().stream().filter(entry -> entry.column() != removed).toList())
                .moved(column -> column > removed ? column - 1 : column));
  }

  /** Of the square in the top left corner. */
  boolean isSymmetric() {
    int size = Math.min(width(), lines.size());
    return IntStream.range(0, size)
        .allMatch(
            row ->
                lines.get(row).entries().stream()
                    .allMatch(
                        entry ->
                            entry.column() >= size
                                || lines.get(entry.column()).at(row) == entry.value()));
  }
}
