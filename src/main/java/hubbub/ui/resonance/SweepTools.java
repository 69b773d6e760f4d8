package hubbub.ui.resonance;

import hubbub.experiment.sweep.SweepWords;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;

/** The bar above the chart: the picked point's values, and keeping, saving and opening. */
final class SweepTools {
  private final SweepTabModel board;
  private final Button keep;
  private final Button save;
  private final MenuButton kept = Controls.menu("resonance.kept");
  private final MenuButton csv = Controls.menu("resonance.csv");
  private final HBox bar = new HBox(6);
  private List<RunningSweep> listed = List.of();

  SweepTools(SweepTabModel board, SweepFiles files, Label readout) {
    this.board = board;
    keep = Controls.button("resonance.keep", board::keep);
    save = Controls.button("resonance.save", files::chooseToSave);
    csv.getItems()
        .add(Controls.item(Texts.get("resonance.csv.means"), () -> files.chooseToExport(false)));
    csv.getItems()
        .add(Controls.item(Texts.get("resonance.csv.density"), () -> files.chooseToExport(true)));
    kept.managedProperty().bind(kept.visibleProperty());
    readout.setWrapText(true);
    bar.getChildren()
        .addAll(
            readout,
            Controls.spacer(),
            kept,
            keep,
            save,
            Controls.button("resonance.open", files::chooseToOpen),
            csv);
    bar.setAlignment(Pos.CENTER_LEFT);

    bar.getStyleClass().add("sweep-tools");
  }

  Node node() {
    return bar;
  }

  void update() {
    keep.setDisable(!board.canKeep());
    save.setDisable(board.present().isEmpty());
    csv.setDisable(
        board.present().isEmpty() || board.present().get(0).result().finished().isEmpty());
    kept.setVisible(!board.kept().isEmpty());
    if (!listed.equals(board.kept())) {
      listed = board.kept();
      kept.setText(Texts.get("resonance.kept.count", listed.size()));
      kept.getItems().setAll(listed.stream().map(this::forgetting).toList());
      kept.getItems()
          .add(Controls.item(Texts.get("resonance.forget-all"), () -> board.forget(listed)));
    }
  }

  private MenuItem forgetting(RunningSweep trace) {
    String apart =
        SweepWords.apart(trace.sweep(), listed.stream().map(RunningSweep::sweep).toList());
    String title = SweepWords.title(trace.sweep()) + (apart.isEmpty() ? "" : " (" + apart + ")");
    return Controls.item(Texts.get("resonance.forget", title), () -> board.forget(List.of(trace)));
  }
}
