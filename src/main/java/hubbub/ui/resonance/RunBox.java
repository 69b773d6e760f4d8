package hubbub.ui.resonance;

import atlantafx.base.theme.Styles;
import hubbub.experiment.sweep.SweepProgress;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Running and stopping, with the progress and the time left. */
final class RunBox {
  private final SweepTabModel board;
  private final Button run;
  private final Button stop;
  private final ProgressBar bar = new ProgressBar(0);
  private final Label status = Controls.paragraph("", "hint");

  RunBox(SweepTabModel board, Runnable onRun, Runnable onStop) {
    this.board = board;
    run = Controls.button(Texts.get("resonance.run"), Texts.get("resonance.run.tip"), onRun);
    stop = Controls.button(Texts.get("resonance.stop"), Texts.get("resonance.stop.tip"), onStop);
  }

  Node node() {
    run.setId("sweep-run");
    run.getStyleClass().add(Styles.ACCENT);
    run.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(run, Priority.ALWAYS);
    stop.setId("sweep-stop");
    status.setId("sweep-status");
    bar.setMaxWidth(Double.MAX_VALUE);
    bar.getStyleClass().add(Styles.SMALL);
    bar.setAccessibleText(Texts.get("resonance.progress"));
    VBox box = new VBox(6, status, bar, new HBox(8, run, stop));
    box.getStyleClass().add("sweep-run-box");
    return box;
  }

  /** A sweep is stale when the live settings that it was made from have changed since. */
  void update(boolean stale) {
    stop.setDisable(!board.isRunning());
    board.progress().ifPresent(progress -> show(progress, stale));
  }

  private void show(SweepProgress progress, boolean stale) {
    bar.setProgress(progress.fraction());
    if (stale) {
      status.setText(Texts.get("resonance.stale"));
    } else if (board.isRunning()) {
      status.setText(Texts.get("resonance.running", progress.inWords()));
    } else {
      status.setText(Texts.get(board.isComplete() ? "resonance.finished" : "resonance.stopped"));
    }
  }
}
