package hubbub.picture.influencer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hubbub.dynamics.Parameter;
import hubbub.dynamics.Start;
import hubbub.dynamics.Ticks;
import hubbub.experiment.Preset;
import hubbub.experiment.Scenario;
import hubbub.experiment.Simulation;
import hubbub.experiment.View;
import hubbub.network.Layouts;
import hubbub.picture.PaintState;
import hubbub.picture.phase.ShownPhases;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PullTest {
  // From the Fokker–Planck equation at r = 0.8 and the standard Λ and α.
  @ParameterizedTest
  @CsvSource({
    "0, -0.046, 0.230, TURNS",
    "0.1, -0.019, 0.231, TURNS",
    "1, 0.088, 0.129, GATHERS",
    "10, 0.021, 0.007, BLURRED"
  })
  void noiseTurnsThePullTowardTheFollowersAndThenBlursIt(
      double q, double gathers, double turns, Pull.Effect effect) {
    Pull pull = Pull.of(0.8 * 10 / 18, q, -0.1);
    assertThat(pull.gathers()).isCloseTo(gathers, within(6e-4));
    assertThat(pull.turns()).isCloseTo(turns, within(6e-4));
    assertThat(pull.effect()).isEqualTo(effect);
  }

  // A locked influencer leads by asin(1/ΛR) − α, which is 49° at R = 0.97.
  @ParameterizedTest
  @ValueSource(doubles = {0.1, 20, 500})
  void aLockedInfluencerIsShownAheadAtAnySpeed(double speed) {
    Scenario preset = Preset.TWO_INFLUENCERS.scenario();
    Simulation run =
        new Simulation(
            preset
                .with(preset.parameters().with(Parameter.LAMBDA, 1.5).with(Parameter.Q, 0))
                .with(Start.SYNCHRONIZED));
    run.goTo(Ticks.of(200));
    ShownPhases shown =
        new ShownPhases(
            new PaintState(
                run.moment(),
                View.STANDARD.withSpeed(speed).withTurning(true),
                Layouts.finished(preset.network())));
    assertThat(Math.toDegrees(Math.IEEEremainder(shown.influencerPhase(0), 2 * Math.PI)))
        .isCloseTo(49, within(5.0));
  }
}
