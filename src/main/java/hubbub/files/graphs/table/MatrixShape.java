package hubbub.files.graphs.table;

import hubbub.files.graphs.Setting;
import hubbub.files.graphs.builder.GraphBuilder;
import hubbub.files.graphs.input.Decimals;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** How a table would be laid out as an adjacency matrix, and whether it is one. */
final class MatrixShape {
  /** A square table narrower than this could as well be a short edge list. */
  private static final int WIDE = 5;

  private final Sample sample;
  private final GraphBuilder builder;
  private final int width;
  private final Row first;
  private final boolean freeCorner;

  /** The index of the matrix's first row, below any titles. */
  final int top;

  final boolean header;
  final boolean rowLabels;

  /** Whether the rows carry the columns' labels, in any order. */
  final boolean labelsAgree;

  MatrixShape(Sample sample, Separator separator, GraphBuilder builder) {
    this.sample = sample;
    this.builder = builder;
    List<Row> rows = sample.rows();
    int widest = rows.stream().mapToInt(Row::width).max().orElse(0);
    this.width = Math.min(widest, Sample.usual(rows, row -> row.cells().size()));
    this.top =
        IntStream.range(0, Math.min(HeaderFinder.REACH, rows.size() - 1))
            .filter(
                index ->
                    mayBeTop(rows.get(index), separator) && isNearlyNumeric(rows.get(index + 1)))
            .findFirst()
            .orElse(0);
    this.first = rows.get(top);
    List<String> down = Sample.column(sample.from(top + 1), 0);
    Set<String> across = new HashSet<>(labels(width - 1));
    long agreeing = down.stream().distinct().filter(across::contains).count();
    boolean corner = first.cell(0).isEmpty() || first.cells().size() == width - 1;
    boolean agree =
        !down.isEmpty()
            && ((width < WIDE ? agreeing == down.size() : 5 * agreeing >= 4L * down.size())
                || overlaps(down, agreeing))
            && (corner || Sample.isText(first.cell(0)));
    this.freeCorner = (corner || agree) && Sample.areDistinct(labels(width - 1));
    boolean counting = Sample.countUp(labels(width)) && hasRows(down.size(), width);
    this.header =
        builder
            .options
            .get(Setting.HEADER)
            .map("yes"::equals)
            .orElse(!isNumeric(first) || freeCorner || counting);
    boolean narrower = sample.isComplete() && down.size() == width - (header ? 1 : 2);
    this.rowLabels =
        Sample.mostly(down, Sample::isText)
            || (header
                ? freeCorner
                    || (narrower
                        && Sample.areDistinct(down)
                        && !HeaderWords.TOTAL.matches(first.cell(width - 1)))
                : narrower && Sample.countUp(Sample.column(body(), 0)));
    this.labelsAgree = header && rowLabels && agree;
  }

  /**
   * As in a cross-table, where only nodes that send have a row, and those that receive a column.
   */
  private boolean overlaps(List<String> down, long agreeing) {
    if (agreeing < 1 || !Sample.areDistinct(down)) {
      return false;
    }
    if (Sample.mostly(down, Sample::isText)) {
      return agreeing > 1 && 4 * agreeing >= Math.min(down.size(), width - 1);
    }
    boolean headed =
        Sample.isText(first.cell(0))
            && isNumeric(first)
            && sample.isComplete()
            && down.size() <= 2 * width;
    return width >= WIDE
        && (headed || 2 * agreeing >= Math.max(down.size(), sample.isComplete() ? width - 1 : 0))
        && !(Sample.countUp(down) && Sample.countUp(labels(width - 1)));
  }

  private boolean mayBeTop(Row row, Separator separator) {
    int cells = row.cells().size();
    return (row.filled() > 1 || (isNumeric(row) && !Sample.isText(row.text())))
        && cells >= width - 1
        && (separator != Separator.SPACE || cells <= width);
  }

  /** But for a label in the first cell. */
  private static boolean isNumeric(Row row) {
    return row.cells().stream().skip(1).noneMatch(MatrixCells::isWord);
  }

  /** One mistyped entry does not make a row of a wide matrix a header. */
  private static boolean isNearlyNumeric(Row row) {
    return isNumeric(row)
        || (row.width() > 3 && Sample.mostly(row.from(1).cells(), Decimals::isNumber));
  }

  private boolean hasRows(int sampled, int wanted) {
    return sample.isComplete() ? sampled == wanted : sampled <= wanted;
  }

  /** The number of nodes. */
  int size() {
    return rowLabels ? width - 1 : width;
  }

  /** The last cells of the first row. */
  List<String> labels(int count) {
    int start = Math.max(0, Math.min(width, first.cells().size()) - count);
    return IntStream.range(start, start + count).mapToObj(first::cell).toList();
  }

  /** The sampled rows of numbers. */
  List<Row> body() {
    return sample.from(header ? top + 1 : top);
  }

  /** Says so if the table could be read both ways, and refuses a matrix that is not square. */
  boolean isMatrix() {

    List<Row> body = body();
    if (size() < 2
        || body.isEmpty()
        || 5 * body.stream().filter(MatrixShape::isNumeric).count() < 4L * body.size()) {
      return false;
    }
    if (labelsAgree || (header && HeaderWords.namesEnds(first.cells()))) {
      return labelsAgree;
    }
    List<Row> numbers = body.stream().map(row -> row.from(rowLabels ? 1 : 0)).toList();
    builder.report.at(first.line());
    boolean square = hasRows(body.size(), size());
    if ((square ? header : resemblesMatrix(numbers)) && listsLinks(body, square)) {
      return false;
    }
    if (!square) {
      // One row or column too many may hold totals, which the reader finds out.
      if (resemblesMatrix(numbers) && Math.abs(body.size() - size()) > 1) {
        throw builder.report.refusal(
            Setting.FORMAT, sample.isComplete() ? "not-square" : "too-tall", body.size(), size());
      }
      return resemblesMatrix(numbers);
    }
    if (size() >= WIDE) {
      return true;
    }
    boolean matrix =
        freeCorner
            || IntStream.range(0, size()).allMatch(node -> value(numbers.get(node), node) == 0)
            || (size() > 2 && !header && !rowLabels && !resemblesLinks(numbers));
    if (matrix || !rowLabels) {
      builder.report.guess(Setting.FORMAT, matrix ? "square-matrix" : "square-list", size());
    }
    return matrix;
  }

  /** A wide table of measurements on links, in which two columns give a network. */
  private boolean listsLinks(List<Row> body, boolean square) {
    EndFinder finder = new EndFinder(header ? first.cells() : List.of(), body);
    return finder.plausible().stream()
        .anyMatch(
            ends ->
                ends.loops() == 0
                    && ends.nodes() >= WIDE
                    && (finder.isNamed(ends)
                        || (!square
                            && ends.first() < 2
                            && Math.abs(body.size() - size()) > 1
                            && 4 * ends.repeats() <= ends.rows())));
  }

  private boolean resemblesLinks(List<Row> rows) {
    return rows.stream()
            .allMatch(
                row ->
                    value(row, 0) != value(row, 1)
                        && value(row, 0) % 1 == 0
                        && value(row, 1) % 1 == 0)
        && (size() < 4 || rows.stream().allMatch(row -> value(row, 3) > 1e6));
  }

  private boolean resemblesMatrix(List<Row> rows) {
    double[] values =
        rows.stream()
            .flatMapToDouble(
                row -> IntStream.range(0, size()).mapToDouble(column -> value(row, column)))
            .toArray();
    long zeros = Arrays.stream(values).filter(value -> value == 0).count();
    boolean binary = Arrays.stream(values).allMatch(value -> value == 0 || value == 1);
    return (size() >= 3 && rows.size() > 1 && binary)
        || (size() >= 4 && rows.size() > 1 && 5 * zeros >= 2L * values.length)
        || (size() >= WIDE && Math.abs(rows.size() - size()) <= 2)
        || size() > 4 * WIDE;
  }

  private static double value(Row row, int column) {
    return Decimals.parse(row.cell(column)).orElse(0);
  }
}
