package hubbub.ui.resonance;

import atlantafx.base.theme.Styles;
import hubbub.dynamics.Parameter;
import hubbub.experiment.curve.Curve;
import hubbub.experiment.curve.NoiseVerdict;
import hubbub.picture.PaintState;
import hubbub.picture.Painter;
import hubbub.picture.Panel;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.DialogBox;
import hubbub.ui.session.PictureView;
import hubbub.ui.session.Session;
import hubbub.ui.shell.Shell;
import hubbub.ui.shell.Tab;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** "Find the best noise": the live run's measured curve, large, with its verdict. */
final class BestNoiseDialog {
  private final Shell shell;
  private final Session session;
  private final DialogBox dialog;
  private final Button use;
  private final PictureView chart;
  private final Painter painter = Panel.PREDICTION.painter();
  private final Label headline = Controls.paragraph("", Styles.TITLE_4);
  private final Label details = Controls.paragraph("");
  private final ProgressBar bar = new ProgressBar(0);

  BestNoiseDialog(Shell shell) {
    this.shell = shell;
    session = shell.session();
    chart = new PictureView(session, Panel.PREDICTION.title());
    chart.setMagnification(1.25);
    headline.setId("best-noise-headline");
    bar.setMaxWidth(Double.MAX_VALUE);
    bar.setAccessibleText(Texts.get("resonance.progress"));
    bar.managedProperty().bind(bar.visibleProperty());
    VBox.setVgrow(chart, Priority.ALWAYS);
    VBox content = new VBox(8, headline, details, bar, chart);
    content.setPrefSize(700, 460);
    dialog = shell.dialog("resonance.best", content);
    use = dialog.addButton("resonance.best.use", this::use);
    dialog.addDismissal(ButtonType.CLOSE).setId("best-noise-close");
  }

  void show() {
    if (curve().filter(Curve::isTooLarge).isPresent()) {
      shell.messages().tell(Texts.get("curve.verdict.too-large"));
      shell.tabProperty().set(Tab.RESONANCE);
      return;
    }
    dialog.onClosed(session.subjectProperty().subscribe(this::update)::unsubscribe);
    update();
    dialog.show();
  }

  // Whoever asks for the best noise wants the answer, even during a lesson.
  private PaintState state() {
    return session.subject().with(session.subject().findings().withHidden(false));
  }

  private Optional<Curve> curve() {
    return state().findings().curve(session.moment());
  }

  private Optional<Curve> finished() {
    return curve().filter(curve -> curve.isFinished() && !curve.isTooLarge());
  }

  private void use() {
    finished().ifPresent(curve -> session.set(Parameter.Q, curve.best().q()));
    LiveLink.play(shell);
  }

  private void update() {
    Optional<Curve> finished = finished();
    chart.show(painter.of(state()));
    boolean tooLarge = curve().filter(Curve::isTooLarge).isPresent();
    headline.setText(
        finished
            .map(NoiseVerdict::headline)
            .orElse(Texts.get(tooLarge ? "curve.verdict.too-large" : "resonance.best.surveying")));
    details.setText(finished.map(NoiseVerdict::details).orElse(""));
    bar.setProgress(curve().map(curve -> curve.time() / Math.max(1, curve.length())).orElse(0.0));
    bar.setVisible(finished.isEmpty() && !tooLarge);
    use.setDisable(finished.isEmpty());
  }
}
