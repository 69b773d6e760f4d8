package hubbub.files.graphs.table;

import java.util.Collections;
import java.util.List;

/** The trimmed cells of one line of a table. */
record Row(long line, List<String> cells) {
  /** Empty beyond the row's end. */
  String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  /** The cells up to the last that is filled. */
  int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  int filled() {
    return cells.size() - Collections.frequency(cells, "");
  }

  Row from(int column) {
    return column == 0
        ? this
        : new Row(line, cells.subList(Math.min(column, cells.size()), cells.size()));
  }

  String text() {
    return String.join(" ", cells.subList(0, width())).strip();
  }
}
