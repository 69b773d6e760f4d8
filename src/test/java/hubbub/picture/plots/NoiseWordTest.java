package hubbub.picture.plots;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.dynamics.Level;
import hubbub.dynamics.Parameter;
import hubbub.experiment.Moment;
import hubbub.experiment.Preset;
import hubbub.experiment.Scenario;
import hubbub.experiment.Simulation;
import hubbub.experiment.View;
import hubbub.experiment.curve.Findings;
import hubbub.network.Layouts;
import hubbub.picture.PaintState;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NoiseWordTest {
  private static PaintState state(Scenario scenario) {
    Moment moment = new Simulation(scenario.with(scenario.solver().with(Level.AVERAGED))).moment();
    return new PaintState(
        moment,
        View.STANDARD,
        Layouts.finished(scenario.network()),
        Findings.NONE.finished(List.of(moment)));
  }

  private static Optional<NoiseWord> word(PaintState state, double q) {
    return NoiseWord.of(state.moment().parameters().with(Parameter.Q, q), state);
  }

  @Test
  void thePapersThreeNoisesGetThePapersWordsUnlessALessonHidesThem() {
    PaintState state = state(Preset.TWO_INFLUENCERS.scenario());
    assertThat(Stream.of(0.0, 0.1, 1.0, 10.0).flatMap(q -> word(state, q).stream()))
        .containsExactly(NoiseWord.OFF, NoiseWord.WEAK, NoiseWord.OPTIMAL, NoiseWord.STRONG);
    assertThat(word(state.with(state.findings().withHidden(true)), 1)).isEmpty();
  }

  @Test
  void noNoiseIsOptimalWhereNoneHelps() {
    Scenario scenario = Preset.TWO_INFLUENCERS.scenario();
    assertThat(word(state(scenario.with(scenario.parameters().with(Parameter.SPREAD, 0.5))), 1))
        .isEmpty();
  }
}
