package hubbub.files.graphs.table;

import hubbub.files.graphs.input.Decimals;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * One half of a symmetric matrix, whose rows grow or shrink by one entry each.
 *
 * @param start the index of the first row of numbers
 * @param labels of the columns; none if there is no header
 * @param diagonal whether the entries on the diagonal are listed
 */
record Triangle(
    int start, List<String> labels, boolean rowLabels, boolean lower, boolean diagonal) {
  static Optional<Triangle> in(Sample sample) {
    List<Row> rows = sample.rows();
    int last = rows.size() - 1;
    boolean named = Sample.isText(rows.get(last).cell(0));
    int step = last < 2 ? 0 : count(rows.get(last), named) - count(rows.get(last - 1), named);
    if (Math.abs(step) != 1 || !isBody(rows.get(last), named, step)) {
      return Optional.empty();
    }
    int start = last;
    while (start > 0
        && isBody(rows.get(start - 1), named, step)
        && count(rows.get(start), named) - count(rows.get(start - 1), named) == step) {
      start--;
    }
    List<Row> body = sample.from(start);
    int least = count(rows.get(step > 0 ? start : last), named);
    if (body.size() < 3
        || (least > 1 && (step > 0 || sample.isComplete()))
        || start > HeaderFinder.REACH
        || rows.subList(0, start).stream()
            .anyMatch(
                row ->
                    row.filled() > 1 && row.from(1).cells().stream().noneMatch(Sample::isText))) {
      return Optional.empty();
    }
    int longest = count(rows.get(step > 0 ? last : start), named);
    List<String> labels =
        start == 0
            ? List.of()
            : labels(rows.get(start - 1), named, longest, body.size(), sample.isComplete());
    int columns = (labels.isEmpty() ? body.size() : labels.size()) + (named ? 1 : 0);
    if (body.stream().allMatch(row -> row.cells().size() == columns)
        && !(sample.isIndented() && labels.isEmpty() && step < 0)) {
      // Blanks fill the square, so each entry stands in its place.
      return Optional.empty();
    }
    return Optional.of(
        new Triangle(start, labels, named, step > 0, hasDiagonal(body, named, step > 0)));
  }

  private static List<String> labels(
      Row above, boolean named, int longest, int rows, boolean complete) {
    List<String> words = entries(above, false);
    // With row labels, a word in the corner makes one more than there are rows.
    int corner = named && !above.cell(0).isEmpty() && words.size() == rows + 1 ? 1 : 0;
    int size = words.size() - corner;
    return size >= longest && (size <= longest + 1 || !complete)
        ? words.subList(corner, words.size())
        : List.of();
  }

  /** Zeros, or the ones of a matrix of correlations. */
  private static boolean hasDiagonal(List<Row> body, boolean named, boolean lower) {
    List<double[]> rows =
        body.stream()
            .map(
                row ->
                    entries(row, named).stream()
                        .mapToDouble(cell -> Decimals.parse(cell).orElse(0))
                        .toArray())
            .filter(row -> row.length > 0)
            .toList();
    double[] edge =
        rows.stream().mapToDouble(row -> row[lower ? row.length - 1 : 0]).distinct().toArray();
    return edge.length == 1
        && (edge[0] == 0
            || (edge[0] == 1
                && rows.stream()
                    .flatMapToDouble(Arrays::stream)
                    .anyMatch(value -> value % 1 != 0)));
  }

  /** Numbers with no gap, which blanks may push to their side of the diagonal. */
  private static boolean isBody(Row row, boolean named, int step) {
    Row numbers = row.from(named ? 1 : 0);
    int count = numbers.filled();
    List<String> side =
        step > 0
            ? numbers.cells().subList(0, count)
            : numbers.from(numbers.cells().size() - count).cells();
    return Sample.isText(row.cell(0)) == named
        && side.stream().noneMatch(cell -> cell.isEmpty() || MatrixCells.isWord(cell));
  }

  private static int count(Row row, boolean named) {
    return row.from(named ? 1 : 0).filled();
  }

  static List<String> entries(Row row, boolean named) {
    return row.from(named ? 1 : 0).cells().stream().filter(cell -> !cell.isEmpty()).toList();
  }

  /** The index of the matrix's first row, below any titles. */
  int top() {
    return labels.isEmpty() ? start : start - 1;
  }

  int size(int rows) {
    return labels.isEmpty() ? rows + (rowLabels || diagonal ? 0 : 1) : labels.size();
  }
}
