package hubbub.files.graphs.table;

import hubbub.files.graphs.GraphFileException;
import hubbub.files.graphs.Setting;
import hubbub.files.graphs.builder.GraphBuilder;
import hubbub.files.graphs.input.ReadReport;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides which node each row and each column of a matrix stands for. Columns come first. */
final class MatrixNodes {
  private final Grid grid;
  private final GraphBuilder builder;
  private final long topLine;

  MatrixNodes(Grid grid, GraphBuilder builder, long topLine) {
    this.grid = grid;
    this.builder = builder;
    this.topLine = topLine;
  }

  /** The node of each row, where the rows stand in the order of the columns. */
  int[] byPosition() {
    if (grid.lines.size() != grid.width()) {
      throw notSquare();
    }
    addColumns();
    List<String> down = grid.rowLabels();
    boolean headed = !grid.labels.get(0).isEmpty();
    if (headed && !down.get(0).isEmpty()) {
      builder.report.at(topLine).note("by-position");
    }
    for (int row = 0; row < down.size() && !(headed && row == 0 && Sample.countUp(down)); row++) {
      builder.nodes.describe(row, "label", down.get(row));
    }
    return IntStream.range(0, down.size()).toArray();
  }

  /** The node of each row, by its label. As in a cross-table, a node may lack a row or a column. */
  int[] byName() {
    removeEmptyExtra();
    List<String> down = grid.rowLabels();
    int[] nodes = matches(down);
    List<String> loneRows =
        IntStream.range(0, nodes.length).filter(row -> nodes[row] < 0).mapToObj(down::get).toList();
    boolean inPlace =
        IntStream.range(0, nodes.length)
            .allMatch(
                row ->
                    nodes[row] == row
                        || (nodes[row] < 0
                            && (row >= grid.width() || nodes.length == grid.width())));
    boolean likeCrossTable =
        !inPlace || (!grid.isSymmetric() && isSorted(down) && isSorted(grid.labels));
    if (inPlace && nodes.length == grid.width() && (loneRows.isEmpty() || !likeCrossTable)) {
      addColumns();
      for (int row = 0; row < nodes.length; row++) {
        if (!down.get(row).equals(grid.labels.get(row))) {
          builder.report.note("by-position");
          builder.nodes.describe(row, "label", down.get(row));
        }
      }
      return IntStream.range(0, nodes.length).toArray();
    }
    // A square matrix that has lost its last rows, or has gained a column of something else.
    boolean cut =
        !likeCrossTable && (grid.isSymmetric() || Math.abs(nodes.length - grid.width()) <= 2);
    if (cut && builder.options.get(Setting.FORMAT).isEmpty()) {
      List<String> spare =
          nodes.length > grid.width() ? loneRows : grid.labels.subList(nodes.length, grid.width());
      throw builder
          .report
          .at(topLine)
          .refusal(
              Setting.FORMAT, "unpaired", nodes.length, grid.width(), ReadReport.listed(spare));
    }
    addColumns();
    for (int row = 0; row < nodes.length; row++) {
      if (nodes[row] < 0) {
        nodes[row] = builder.nodes.number(Integer.toString(builder.nodes.count() + 1));
        builder.nodes.describe(nodes[row], "label", down.get(row));
      }
    }
    int loneColumns = grid.width() - nodes.length + loneRows.size();
    if (loneColumns + loneRows.size() > 0) {
      builder.report.add(null, "cross-table", loneRows.size(), loneColumns);
    }
    return nodes;
  }

  /** Such as a column for remarks in which there are none. */
  private void removeEmptyExtra() {
    int last = grid.width() - 1;
    if (grid.lines.size() == last
        && grid.rowLabels().equals(grid.labels.subList(0, last))
        && grid.lines.stream().allMatch(line -> line.filled() <= last)) {
      builder.report.add(null, "remarks", ReadReport.listed(List.of(grid.labels.get(last))));
      grid.removeColumn(last);
    }
  }

  /**
   * The column with each row's label, or −1. R turns "Old mill" into "Old.mill" in the header only.
   */
  private int[] matches(List<String> down) {
    Map<String, Integer> exact = new HashMap<>();
    Map<String, Integer> mended = new HashMap<>();
    Set<String> rows = new HashSet<>(down);
    for (int column = 0; column < grid.width(); column++) {
      String label = grid.labels.get(column);
      if (exact.put(label, column) != null) {
        throw builder.report.at(topLine).refusal("repeated-label", label);
      }
      if (!rows.contains(label) && !HeaderWords.plain(label).isEmpty()) {
        mended.put(HeaderWords.plain(label), column);
      }
    }
    int[] nodes = new int[down.size()];
    for (int row = 0; row < nodes.length; row++) {
      String label = down.get(row);
      if (label.isEmpty() || !rows.remove(label)) {
        throw builder
            .report
            .at(grid.lines.get(row).number())
            .refusal(label.isEmpty() ? "unknown-label" : "repeated-label", label);
      }
      Integer column =
          exact.containsKey(label) ? exact.get(label) : mended.remove(HeaderWords.plain(label));
      nodes[row] = column == null ? -1 : column;
    }
    return nodes;
  }

  private static boolean isSorted(List<String> labels) {
    return Stream.<Comparator<String>>of(
            Comparator.naturalOrder(),
            String.CASE_INSENSITIVE_ORDER,
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
        .anyMatch(order -> labels.stream().sorted(order).toList().equals(labels));
  }

  private void addColumns() {
    builder.nodes.addNumbered("", grid.width());
    for (int column = 0; column < grid.width(); column++) {
      builder.nodes.describe(column, "label", grid.labels.get(column));
    }
  }

  private GraphFileException notSquare() {
    return builder
        .report
        .at(topLine)
        .refusal(Setting.FORMAT, "not-square", grid.lines.size(), grid.width());
  }
}
