package hubbub.ui.export;

import hubbub.export.movie.Script.Cue;
import hubbub.text.BadInputException;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import org.kordamp.ikonli.feather.Feather;

/** The rows of a script, to add to and remove from. */
final class CueTable {
  private final List<CueRow> rows = new ArrayList<>();
  private final GridPane grid = new GridPane(8, 6);
  private final ScrollPane scroll = Controls.scrolling(grid, "cues");
  private final Runnable changed;

  private final Runnable beforeRemoval;

  CueTable(Runnable changed, Runnable beforeRemoval) {
    this.beforeRemoval = beforeRemoval;
    this.changed = changed;
  }

  Node node() {
    return scroll;
  }

  List<ScriptDraft.Row> typed() {
    return rows.stream().map(CueRow::typed).toList();
  }

  void show(List<ScriptDraft.Row> typed) {
    rows.clear();
    typed.forEach(row -> rows.add(new CueRow(row, changed)));
    layOut();
  }

  void add(Cue cue) {
    CueRow row = new CueRow(ScriptDraft.Row.of(cue), changed);
    rows.add(row);
    layOut();
    scroll.applyCss();
    scroll.layout();
    scroll.setVvalue(1);
    row.focus();
  }

  /** Refuses the first row that is wrong, by its number. */
  List<Cue> cues() {
    List<Cue> cues = new ArrayList<>();
    for (CueRow row : rows) {
      try {
        cues.add(row.cue());
      } catch (BadInputException e) {
        throw new BadInputException(
            Texts.get("export.cue.bad", cues.size() + 1, e.getMessage()), e);
      }
    }
    return cues;
  }

  private void layOut() {
    grid.getChildren().clear();
    for (String key : CueRow.COLUMNS) {
      Label heading = Controls.label(key);
      heading.getStyleClass().add("hint");
      grid.addRow(0, heading);
    }
    int line = 1;
    for (CueRow row : rows) {
      Button remove =
          Controls.iconButton(
              Feather.TRASH_2,
              Texts.get("export.cue.remove", line),
              () -> {
                beforeRemoval.run();
                rows.remove(row);
                layOut();
              });
      remove.setId("export-cue-remove");
      grid.addRow(line, row.cells().toArray(Node[]::new));
      grid.addRow(line++, remove);
    }
    changed.run();
  }
}
