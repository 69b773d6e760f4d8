package hubbub.files.graphs.table;

import hubbub.files.graphs.Setting;
import hubbub.files.graphs.builder.Directedness;
import hubbub.files.graphs.builder.GraphBuilder;
import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads a square table in which the entry in row i and column j is a link from i to j. */
final class MatrixReader {
  private final MatrixShape shape;
  private final GraphBuilder builder;
  private final int size;
  private final Map<String, Integer> columnOfLabel = new HashMap<>();
  private final BitSet done = new BitSet();
  private boolean keepsColumnLabels;
  private boolean inOrder = true;
  private int rows;

  MatrixReader(MatrixShape shape, GraphBuilder builder) {
    this.shape = shape;
    this.builder = builder;
    this.size = shape.size();
  }

  void read(Sample sample, Separator separator, Preamble preamble) throws IOException {
    builder.convention = GraphBuilder.Convention.MATRIX;
    builder.report.at(sample.rows().get(shape.top).line());
    builder.nodes.addNumbered("", size);
    if (shape.header) {
      label(shape.labels(size));
    } else if (size > 3 && Sample.countUp(shape.labels(size).subList(1, size))) {
      builder.report.guess(Setting.HEADER, "matrix-no-header");
    }
    builder.decimals.learn(
        shape.body().stream().flatMap(row -> row.from(shape.rowLabels ? 1 : 0).cells().stream()),
        separator);
    sample.forEach(shape.header ? shape.top + 1 : shape.top, builder.report, this::row);
    if (rows < size) {
      throw builder.report.refusal(Setting.FORMAT, "not-square", rows, size);
    }
    // A symmetric matrix lists each link twice, which only the guess takes into account.
    if (preamble.directedness() == Directedness.ONE || !builder.links.isSymmetric()) {
      builder.links.settle(preamble.directedness());
    }
  }

  private void label(List<String> labels) {
    for (int column = 0; column < size; column++) {
      builder.nodes.describe(column, "label", labels.get(column));
      if (columnOfLabel.put(labels.get(column), column) != null && shape.labelsAgree) {
        throw builder.report.refusal("repeated-label", labels.get(column));
      }
    }
    keepsColumnLabels = Sample.countUp(Sample.column(shape.body(), 0));
    if (shape.rowLabels && !shape.labelsAgree) {
      builder.report.note("by-position");
    }
  }

  private void row(Row row) {
    if (rows == size) {
      throw builder.report.refusal(Setting.FORMAT, "too-tall", rows, size);
    }
    int node = rows++;
    if (shape.labelsAgree) {
      // R mends labels such as "Old mill" in the header only; rows in order are paired all the
      // same.
      boolean byPosition =
          inOrder && !row.cell(0).isEmpty() && !columnOfLabel.containsKey(row.cell(0));
      if (byPosition) {
        builder.report.note("by-position");
        builder.nodes.describe(node, "label", row.cell(0));
      } else {
        node = columnOfLabel.getOrDefault(row.cell(0), -1);
      }
      inOrder &= node == rows - 1;
      if (node < 0 || done.get(node)) {
        throw builder.report.refusal(node < 0 ? "unknown-label" : "repeated-label", row.cell(0));
      }
      done.set(node);
    } else if (shape.rowLabels && !keepsColumnLabels) {
      builder.nodes.describe(node, "label", row.cell(0));
    }
    Row entries = row.from(shape.rowLabels ? 1 : 0);
    if (entries.cells().size() < size || entries.width() > size) {
      throw builder.report.refusal("row-width", entries.width(), size);
    }
    for (int column = 0; column < size; column++) {
      String cell = entries.cell(column);
      if (cell.isEmpty() || cell.equals("0") || cell.equals("-")) {
        continue;
      }
      double value = builder.entryValue(cell);
      if (Double.isNaN(value)) {
        builder.report.note("undefined-entries", cell);
      } else {
        builder.entry(node, column, value, Directedness.UNSTATED);
      }
    }
  }
}
