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
    run = Controls.wideButton("resonance.run", onRun);
    stop = Controls.button("resonance.stop", onStop);
  }

  Node node() {

    run.getStyleClass().add(Styles.ACCENT);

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
