package hubbub.ui.live;

import hubbub.dynamics.Parameter;
import hubbub.text.Texts;
import hubbub.ui.kit.Segments;
import hubbub.ui.session.Session;
import java.util.Arrays;
import javafx.scene.Node;

/** The paper's weak, optimal and strong noise, one click each. */
public final class NoiseButtons {
  private NoiseButtons() {}

  enum Noise {
    WEAK(0.1),
    OPTIMAL(1),
    STRONG(10);

    final double q;

    Noise(double q) {
      this.q = q;
    }

    String text(String suffix) {
      return Texts.get("live.noise." + Texts.id(this) + suffix);
    }
  }

  public static Node of(Session session) {
    Segments<Noise> buttons =
        Segments.of("live.noise", Noise.class, noise -> session.set(Parameter.Q, noise.q));
    session
        .parametersProperty()
        .subscribe(
            now ->
                buttons.show(
                    Arrays.stream(Noise.values())
                        .filter(noise -> noise.q == now.q())
                        .findAny()
                        .orElse(null)));
    buttons.node().getStyleClass().add("noise-buttons");
    return buttons.filling().node();
  }
}
