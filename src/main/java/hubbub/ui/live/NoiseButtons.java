package hubbub.ui.live;

import hubbub.dynamics.Parameter;
import hubbub.experiment.sweep.NoiseLevel;
import hubbub.ui.kit.Segments;
import hubbub.ui.session.Session;
import javafx.scene.Node;

/** The paper's weak, optimal and strong noise, one click each. */
public final class NoiseButtons {
  private NoiseButtons() {}

  public static Node of(Session session) {
    Segments<NoiseLevel> buttons =
        Segments.of("live.noise", NoiseLevel.class, noise -> session.set(Parameter.Q, noise.q));
    session
        .parametersProperty()
        .subscribe(now -> buttons.show(NoiseLevel.at(now.q()).orElse(null)));
    buttons.node().getStyleClass().add("noise-buttons");
    return buttons.filling().node();
  }
}
