package hubbub.ui.live;

import hubbub.dynamics.Parameter;
import hubbub.dynamics.Parameters;
import hubbub.experiment.Preset;
import hubbub.experiment.Scenario;
import hubbub.experiment.sweep.NoiseLevel;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.session.Session;
import hubbub.ui.shell.Shell;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** At the first launch, invites the user to add noise, and then to add too much. */
public final class FirstCue {
  private static final double ENOUGH = 0.6;
  private static final double TOO_MUCH = 7;
  private final VBox box = new VBox(3);
  private final Label words = Controls.paragraph(Texts.get("live.cue.add"));
  private boolean added;

  FirstCue(Shell shell, boolean wanted) {
    Session session = shell.session();
    box.setId("cue");
    box.setVisible(wanted);
    box.managedProperty().bind(box.visibleProperty());
    Hyperlink worm = Controls.described(new Hyperlink(Texts.get("live.cue.worm")), "live.cue.worm");
    worm.setOnAction(
        event ->
            shell.play(
                Preset.C_ELEGANS
                    .scenario()
                    .with(Preset.C_ELEGANS.parameters().with(Parameter.Q, NoiseLevel.WEAK.q))));
    Hyperlink close =
        Controls.described(new Hyperlink(Texts.get("live.cue.close")), "live.cue.close");
    close.setOnAction(event -> hide());
    box.getChildren().addAll(words, Controls.row(worm, Controls.spacer(), close));
    session.parametersProperty().subscribe((before, now) -> follow(now));
    session.openedProperty().subscribe((before, now) -> hide());
  }

  /** What the first launch opens: the network on which the effect is plainest, at weak noise. */
  public static Scenario scenario() {
    Scenario preset = Preset.TWO_INFLUENCERS.scenario();
    return preset.with(preset.parameters().with(Parameter.Q, NoiseLevel.WEAK.q));
  }

  Node node() {
    return box;
  }

  private void follow(Parameters now) {
    // The cue's promises hold only for the other settings that it began with.
    if (!now.with(Parameter.Q, NoiseLevel.WEAK.q)
            .equals(Preset.TWO_INFLUENCERS.parameters().with(Parameter.Q, NoiseLevel.WEAK.q))
        || (added && now.q() >= TOO_MUCH)) {
      hide();
    } else if (now.q() >= ENOUGH && now.q() < TOO_MUCH) {
      added = true;
      words.setText(Texts.get("live.cue.too-much"));
    }
  }

  private void hide() {
    // Left to itself the focus would move to a number field, which swallows the keys 1, 2 and 3.
    if (box.getScene() != null
        && box.lookupAll(".hyperlink").contains(box.getScene().getFocusOwner())) {
      box.getParent().requestFocus();
    }
    box.setVisible(false);
  }
}
