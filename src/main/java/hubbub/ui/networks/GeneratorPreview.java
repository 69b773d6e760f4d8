package hubbub.ui.networks;

import hubbub.experiment.Moment;
import hubbub.experiment.Scenario;
import hubbub.experiment.Simulation;
import hubbub.experiment.View;
import hubbub.network.Layouts;
import hubbub.picture.PaintState;
import hubbub.picture.canvas.Drawing;
import hubbub.picture.network.NetworkPainter;
import hubbub.text.BadInputException;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.Latest;
import hubbub.ui.session.PictureView;
import hubbub.ui.shell.Shell;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** A picture and a summary of the network that the settings give, made in the background. */
final class GeneratorPreview {
  private static final View BY_PARTITION = View.STANDARD.with(View.Style.PARTITIONS);

  private final Shell shell;
  private final Latest making = new Latest(this::refuse);
  private final PictureView picture;
  private final Label counts = new Label();
  private final Label hint = DescribedNetwork.hintLabel();
  private final Label problem = Controls.paragraph("", "problem");
  private final BooleanProperty refused = new SimpleBooleanProperty();
  private final VBox box;

  GeneratorPreview(Shell shell) {
    this.shell = shell;
    picture = new PictureView(shell.session(), Texts.get("networks.new.preview"));
    counts.setId("preview-counts");
    problem.setId("preview-problem");
    problem.setMaxWidth(380);
    StackPane frame = new StackPane(picture, problem);
    frame.getStyleClass().add("generator-preview");
    VBox.setVgrow(frame, Priority.ALWAYS);
    box = new VBox(8, frame, counts, hint);
  }

  Node node() {
    return box;
  }

  /** Whether the settings are known to give no network. */
  ObservableBooleanValue refused() {
    return refused;
  }

  void show(Supplier<Scenario> maker) {
    refused.set(false);
    problem.setText("");
    counts.setText(Texts.get("networks.new.working"));
    making.replaceWith(
        deliver -> {
          Scenario scenario = maker.get();
          if (Thread.currentThread().isInterrupted()) {
            return;
          }
          DescribedNetwork survey = DescribedNetwork.of(scenario.network());
          Moment moment = new Simulation(scenario).moment();
          NetworkPainter painter = new NetworkPainter(false);
          Layouts.improve(
              scenario.network(),
              layout ->
                  deliver.accept(
                      () -> {
                        picture.show(painter.of(new PaintState(moment, BY_PARTITION, layout)));
                        counts.setText(survey.counts());
                        hint.setText(survey.hint());
                      }));
        });
  }

  /** Stops working, and lets go of the network. */
  void clear() {
    making.cancel();
    picture.show(Drawing::clear);
    counts.setText("");
    hint.setText("");
  }

  private void refuse(Throwable failure) {
    clear();
    refused.set(true);
    if (failure instanceof BadInputException) {
      problem.setText(String.valueOf(failure.getMessage()));
    } else {
      shell.messages().report(failure);
    }
  }
}
