package hubbub.picture.plots;

import hubbub.dynamics.Parameter;
import hubbub.dynamics.Parameters;
import hubbub.experiment.curve.NoiseVerdict;
import hubbub.picture.PaintState;
import hubbub.text.Texts;
import java.util.Optional;

/** The influencers' noise in one word, judged by the network's measured resonance curve. */
public enum NoiseWord {
  OFF,
  WEAK,
  OPTIMAL,
  STRONG;

  /** The word for these parameters, if they differ from the run's in q at most, and one fits. */
  public static Optional<NoiseWord> of(Parameters parameters, PaintState state) {
    double q = parameters.q();
    if (!state.moment().parameters().with(Parameter.Q, q).equals(parameters)) {
      return Optional.empty();
    }
    if (q == 0 && parameters.own().isEmpty()) {
      return Optional.of(OFF);
    }
    return state
        .findings()
        .curve(state.moment())
        .flatMap(
            curve ->
                switch (NoiseVerdict.of(curve, q)) {
                  case TOO_LITTLE -> Optional.of(WEAK);
                  case NEAR_BEST -> Optional.of(OPTIMAL);
                  case TOO_MUCH -> Optional.of(STRONG);
                  default -> Optional.<NoiseWord>empty();
                });
  }

  public String text() {
    return Texts.get("stage.noise." + Texts.id(this));
  }
}
