package hubbub.files.graphs.table;

import hubbub.files.graphs.input.ReadReport;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A table as a matrix would have it: numbers for truth values, and one column of labels, first. */
final class MatrixCells {
  /** Labels and remarks are looked for this far from either side. */
  private static final int EDGE = 4;

  private static final Map<String, String> TRUTH =
      Map.of(
          "true", "1", "false", "0", "t", "1", "f", "0", "yes", "1", "no", "0", "x", "1", "", "");
  private final List<String> ignored = new ArrayList<>();
  private final Sample table;

  MatrixCells(Sample sample) {
    table = withoutRemarks(withNumbers(sample));
  }

  Sample table() {
    return table;
  }

  void noteIgnored(ReadReport report) {
    if (!ignored.isEmpty()) {
      report.add(null, "remarks", ReadReport.listed(ignored));
    }
  }

  private static Sample withNumbers(Sample sample) {
    List<Row> rows = sample.rows();
    long truthful =
        rows.stream().filter(row -> row.cells().size() > 2 && holdsTruths(row.from(1))).count();
    if (truthful < 2 || 2 * truthful < rows.size()) {
      return sample;
    }
    int first =
        rows.stream().filter(row -> holdsTruths(row.from(1))).allMatch(MatrixCells::holdsTruths)
            ? 0
            : 1;
    return sample.mapped(
        row ->
            !holdsTruths(row.from(first))
                ? row
                : new Row(
                    row.line(),
                    IntStream.range(0, row.cells().size())
                        .mapToObj(
                            column ->
                                column < first
                                    ? row.cell(column)
                                    : TRUTH.getOrDefault(
                                        row.cell(column).toLowerCase(Locale.ROOT), ""))
                        .toList()));
  }

  private static boolean holdsTruths(Row row) {
    return row.cells().stream().allMatch(cell -> TRUTH.containsKey(cell.toLowerCase(Locale.ROOT)));
  }

  /** The labels stand in the column that has most in common with one of the first rows. */
  private Sample withoutRemarks(Sample sample) {
    List<Row> rows = sample.rows();
    int width = Sample.usual(rows, row -> row.cells().size());
    if (width <= EDGE) {
      return sample;
    }
    int[] outer =
        IntStream.range(0, width)
            .filter(column -> column < EDGE || column >= width - EDGE)
            .toArray();
    long most = 2;
    int top = -1;
    int labels = -1;
    for (int column : outer) {
      Set<String> down = new HashSet<>(Sample.column(rows, column));
      for (int index = 0; index < Math.min(HeaderFinder.REACH, rows.size()); index++) {
        long common =
            rows.get(index).cells().stream()
                .distinct()
                .filter(cell -> down.contains(cell) && isWord(cell))
                .count();
        if (common > most && 2 * common >= Math.min(width, rows.size() - index) - 1) {
          most = common;
          top = index;
          labels = column;
        }
      }
    }
    return top < 0 ? sample : projected(sample, top, labels, outer, width);
  }

  private Sample projected(Sample sample, int top, int labels, int[] outer, int width) {
    List<Row> body = sample.from(top + 1);
    Row header = sample.rows().get(top);
    // R leaves the corner out of the header.
    int shift =
        header.cells().size() == width - 1
                && body.stream().allMatch(row -> row.cells().size() >= width)
            ? 1
            : 0;
    int reach = Math.max(width, header.cells().size());
    Set<Integer> dropped =
        IntStream.concat(IntStream.of(outer), IntStream.range(width, reach))
            .filter(
                column ->
                    column != labels
                        && ((column < labels && 2 * labels < width)
                            || Sample.mostly(Sample.column(body, column), MatrixCells::isWord)))
            .boxed()
            .collect(Collectors.toCollection(TreeSet::new));
    if (labels == 0 && dropped.isEmpty()) {
      return sample;
    }
    dropped.stream()
        .map(
            column ->
                header.cell(column - shift).isEmpty()
                    ? Integer.toString(column + 1)
                    : header.cell(column - shift))
        .forEach(ignored::add);
    return sample.mapped(
        row -> {
          int offset = row.line() == header.line() ? shift : 0;
          IntStream entries =
              IntStream.range(0, row.cells().size() + offset)
                  .filter(column -> column != labels && !dropped.contains(column));
          return row.line() < header.line()
              ? new Row(row.line(), List.of(row.text()))
              : new Row(
                  row.line(),
                  IntStream.concat(IntStream.of(labels), entries)
                      .mapToObj(column -> row.cell(column - offset))
                      .toList());
        });
  }

  static boolean isWord(String cell) {
    return Sample.isText(cell) && !cell.equals("-");
  }
}
