package hubbub.picture.plots;

import hubbub.dynamics.Parameters;
import hubbub.experiment.sweep.NoiseLevel;
import hubbub.picture.PaintState;
import hubbub.text.Texts;
import java.util.Optional;

/** The influencers' noise in one word. */
public enum NoiseWord {
  OFF,
  WEAK,
  OPTIMAL,
  STRONG;

  /** The word for a run's present or earlier parameters, if one fits. */
  public static Optional<NoiseWord> of(Parameters parameters, PaintState state) {
    double q = parameters.q();
    if (state.moment().network().influencers().isEmpty()) {
      return Optional.empty();
    }
    if (q == 0) {
      return Optional.of(OFF);
    }
    return Optional.of(
        q * q < NoiseLevel.WEAK.q * NoiseLevel.OPTIMAL.q
            ? WEAK
            : q * q > NoiseLevel.OPTIMAL.q * NoiseLevel.STRONG.q ? STRONG : OPTIMAL);
  }

  public String text() {
    return Texts.get("stage.noise." + Texts.id(this));
  }
}
