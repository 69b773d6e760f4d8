package hubbub.files.graphs.builder;

import hubbub.text.Texts;

/** Networks whose two kinds of node are each numbered from 1, so that equal numbers differ. */
public final class TwoModes {
  public static final String ROW = Texts.get("reading.row") + " ";
  public static final String COLUMN = Texts.get("reading.column") + " ";

  private TwoModes() {}

  public static void addNumbered(GraphBuilder builder, long rows, long columns) {
    builder.nodes.addNumbered(ROW, rows);
    builder.nodes.addNumbered(COLUMN, columns);
    builder.report.note("two-modes");
  }
}
