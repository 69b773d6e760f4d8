package hubbub.files.graphs;

import hubbub.text.Texts;

/** Networks whose two kinds of node are each numbered from 1, so that equal numbers differ. */
final class TwoModes {
  static final String ROW = Texts.get("reading.row") + " ";
  static final String COLUMN = Texts.get("reading.column") + " ";

  private TwoModes() {}

  static void addNumbered(Draft draft, long rows, long columns) {
    draft.nodes.addNumbered(ROW, rows);
    draft.nodes.addNumbered(COLUMN, columns);
    draft.report.note("two-modes");
  }
}
