package hubbub.files.graphs.table;

import hubbub.files.graphs.Setting;
import hubbub.files.graphs.builder.Directedness;
import hubbub.files.graphs.builder.GraphBuilder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;

/** Reads a table in which the entry in row i and column j is a link from i to j. */
final class MatrixReader {
  /** How many rows of totals may make a matrix taller than wide. */
  private static final int SPARE_ROWS = 4;

  private final Sample sample;
  private final Separator separator;
  private final GraphBuilder builder;
  private long entries;

  MatrixReader(Sample sample, Separator separator, GraphBuilder builder) {
    this.sample = sample;
    this.separator = separator;
    this.builder = builder;
  }

  void read(MatrixShape shape, Preamble preamble) throws IOException {
    int size = shape.size();
    long topLine = begin(shape.top, shape.body(), shape.rowLabels);
    builder.nodes.checkRoom(size);
    if (!shape.header && size > 3 && Sample.countUp(shape.labels(size).subList(1, size))) {
      builder.report.guess(Setting.HEADER, "matrix-no-header");
    }
    Grid grid = new Grid(shape.header ? shape.labels(size) : Collections.nCopies(size, ""));
    sample.forEach(
        shape.header ? shape.top + 1 : shape.top,
        builder.report,
        row -> {
          if (grid.lines.size() == size + SPARE_ROWS && !shape.labelsAgree) {
            throw builder.report.refusal(Setting.FORMAT, "too-tall", size, size);
          }
          Row numbers = row.from(shape.rowLabels ? 1 : 0);
          // A row of totals may leave its corner out.
          if (numbers.cells().size()
                  < (grid.lines.size() == size - 1 && HeaderWords.TOTAL.matches(row.cell(0))
                      ? size - 1
                      : size)
              || numbers.width() > size) {
            throw builder.report.refusal("row-width", numbers.width(), size);
          }
          add(grid, shape.rowLabels ? row.cell(0) : "", numbers);
        });
    Margins.remove(grid, shape.labelsAgree, builder.report);
    MatrixNodes nodes = new MatrixNodes(grid, builder, topLine);
    link(grid, shape.labelsAgree ? nodes.byName() : nodes.byPosition(), preamble);
  }

  void read(Triangle triangle, Preamble preamble) throws IOException {
    long topLine = begin(triangle.top(), sample.from(triangle.start()), triangle.rowLabels());
    Grid read = new Grid(List.of());
    sample.forEach(
        triangle.start(),
        builder.report,
        row -> {
          List<String> numbers = Triangle.entries(row, triangle.rowLabels());
          int expected =
              read.lines.isEmpty()
                  ? numbers.size()
                  : read.lines.get(read.lines.size() - 1).filled() + (triangle.lower() ? 1 : -1);
          if (numbers.size() != expected) {
            throw builder.report.refusal("row-width", numbers.size(), Math.max(0, expected));
          }
          add(read, triangle.rowLabels() ? row.cell(0) : "", new Row(row.line(), numbers));
        });
    int size = triangle.size(read.lines.size());
    int longest = read.lines.get(triangle.lower() ? read.lines.size() - 1 : 0).filled();
    if (longest > size || size > read.lines.size() + 1) {
      throw builder
          .report
          .at(topLine)
          .refusal(Setting.FORMAT, "not-square", read.lines.size(), Math.max(size, longest));
    }
    Grid grid =
        new Grid(triangle.labels().isEmpty() ? Collections.nCopies(size, "") : triangle.labels());
    read.lines.forEach(
        line ->
            grid.lines.add(
                triangle.lower() ? line : line.moved(column -> column + size - line.filled())));
    if (size > grid.lines.size()) {
      int missing = triangle.lower() ? 0 : size - 1;
      grid.lines.add(
          missing,
          new Grid.Line(
              topLine, triangle.rowLabels() ? grid.labels.get(missing) : "", 0, List.of()));
    }
    if (triangle.labels().isEmpty() && !triangle.rowLabels()) {
      builder.report.add(null, triangle.diagonal() ? "with-diagonal" : "without-diagonal", size);
    }
    MatrixNodes nodes = new MatrixNodes(grid, builder, topLine);
    boolean byName =
        triangle.rowLabels() && !Collections.disjoint(new HashSet<>(grid.labels), grid.rowLabels());
    link(grid, byName ? nodes.byName() : nodes.byPosition(), preamble);
  }

  private long begin(int top, List<Row> body, boolean rowLabels) {
    builder.convention = GraphBuilder.Convention.MATRIX;
    builder.decimals.learn(
        body.stream().flatMap(row -> row.from(rowLabels ? 1 : 0).cells().stream()), separator);
    return builder.report.at(sample.rows().get(top).line()).line();
  }

  private void add(Grid grid, String label, Row numbers) {
    builder.nodes.checkRoom(grid.lines.size());
    List<Grid.Entry> found = new ArrayList<>();
    for (int column = 0; column < numbers.cells().size(); column++) {
      String cell = numbers.cell(column);
      double value =
          cell.isEmpty() || cell.equals("0") || cell.equals("-") ? 0 : builder.entryValue(cell);
      if (Double.isNaN(value)) {
        builder.report.note("undefined-entries", cell);
      } else if (value != 0) {
        found.add(new Grid.Entry(column, value));
      }
    }
    entries += found.size();
    builder.checkRoom(entries);
    grid.lines.add(new Grid.Line(numbers.line(), label, numbers.width(), found));
  }

  private void link(Grid grid, int[] nodes, Preamble preamble) {
    for (int row = 0; row < nodes.length; row++) {
      builder.report.at(grid.lines.get(row).number());
      for (Grid.Entry entry : grid.lines.get(row).entries()) {
        builder.entry(nodes[row], entry.column(), entry.value(), Directedness.UNSTATED);
      }
    }
    // A symmetric matrix lists each link twice, which only the guess takes into account.
    if (preamble.directedness() == Directedness.ONE || !builder.links.isSymmetric()) {
      builder.links.settle(preamble.directedness());
    }
  }
}
