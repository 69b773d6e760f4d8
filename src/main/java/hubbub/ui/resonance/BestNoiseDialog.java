package hubbub.ui.resonance;

import atlantafx.base.theme.Styles;
import hubbub.dynamics.Parameter;
import hubbub.experiment.sweep.BestNoise;
import hubbub.experiment.sweep.NoiseSearch;
import hubbub.experiment.sweep.Prediction;
import hubbub.experiment.sweep.Sweep;
import hubbub.picture.sweep.SweepPicture;
import hubbub.text.Texts;
import hubbub.threads.Threads;
import hubbub.ui.kit.ChartPane;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.DialogBox;
import hubbub.ui.shell.Shell;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** "Find the best noise": shows the search as it goes, then its verdict. Closing cancels it. */
final class BestNoiseDialog {
  private final Shell shell;
  private final NoiseSearch search;
  private final CompletableFuture<Prediction> prediction;
  private final DialogBox dialog;
  private final Button use;
  private final Button close;
  private final ChartPane chart = new ChartPane(Texts.get("resonance.chart"));
  private final Label headline = Controls.paragraph("", Styles.TITLE_4);
  private final Label details = Controls.paragraph("");
  private final ProgressBar bar = new ProgressBar(0);
  private final Timeline polling = new Timeline(new KeyFrame(Duration.millis(300), tick -> poll()));
  private @Nullable SweepPicture shown;

  BestNoiseDialog(Shell shell) {
    this.shell = shell;
    search = new NoiseSearch(LiveLink.scenario(shell.session()));
    Sweep survey = search.survey().sweep();
    prediction =
        CompletableFuture.supplyAsync(
            () -> Prediction.of(survey), work -> Threads.start("prediction", work));
    headline.setId("best-noise-headline");
    bar.setMaxWidth(Double.MAX_VALUE);
    bar.setAccessibleText(Texts.get("resonance.progress"));
    bar.managedProperty().bind(bar.visibleProperty());
    VBox.setVgrow(chart, Priority.ALWAYS);
    VBox content = new VBox(8, headline, details, bar, chart);
    content.setPrefSize(760, 490);
    dialog = shell.dialog("resonance.best", content);
    use = dialog.addButton("resonance.best.use", this::use);
    close = dialog.addDismissal(ButtonType.CANCEL);
    close.setId("best-noise-close");
  }

  void show() {
    use.setDisable(true);
    dialog.onClosed(polling::stop);
    dialog.onClosed(search::close);
    polling.setCycleCount(Animation.INDEFINITE);
    polling.play();
    dialog.show();
    poll();
  }

  private void use() {
    search.poll().ifPresent(best -> shell.session().set(Parameter.Q, best.q()));
    LiveLink.play(shell);
  }

  private void poll() {
    try {
      Optional<BestNoise> found = search.poll();
      headline.setText(
          Texts.get(search.isChecking() ? "resonance.best.checking" : "resonance.best.surveying"));
      details.setText(search.progress().inWords());
      bar.setProgress(search.progress().fraction());
      if (prediction.isDone()) {
        draw(
            new SweepPicture(
                new SweepPicture.Layer(search.survey(), prediction.join()), List.of()));
        found.ifPresent(this::conclude);
      }
    } catch (RuntimeException | OutOfMemoryError failure) {
      dialog.close();
      shell.messages().report(failure);
    }
  }

  private void draw(SweepPicture picture) {
    if (!picture.equals(shown)) {
      shown = picture;
      chart.show(picture.chart(shell.session().theme()));
    }
  }

  private void conclude(BestNoise best) {
    polling.stop();
    Verdict verdict = Verdict.of(best);
    headline.setText(verdict.headline());
    details.setText(verdict.details());
    bar.setVisible(false);
    close.setText(Texts.get("resonance.best.close"));
    use.setDisable(false);
    use.setDefaultButton(best.isSignificant());
    (best.isSignificant() ? use : close).requestFocus();
  }
}
