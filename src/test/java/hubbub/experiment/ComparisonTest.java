package hubbub.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import hubbub.dynamics.Level;
import hubbub.dynamics.Parameter;
import hubbub.dynamics.Phasors;
import hubbub.dynamics.Ticks;
import java.util.List;
import org.junit.jupiter.api.Test;

class ComparisonTest {
  private final Scenario worm = Preset.C_ELEGANS.scenario();

  @Test
  void runsShareTheirStartAndOnlyOptimalNoiseSynchronizesTheWorm() {
    LockStep runs = new LockStep(ReadyComparison.named("noise").on(worm));
    assertThat(runs.moments().stream().map(moment -> moment.snapshot().meanField()).distinct())
        .hasSize(1);
    runs.goTo(Ticks.of(600));
    List<Double> means =
        runs.moments().stream().map(run -> run.meanOrder(Ticks.of(300), run.tick())).toList();
    assertThat(means.get(1)).isGreaterThan(Math.max(means.get(0), means.get(2)) + 0.1);
  }

  @Test
  void theVariedValueHoldsWhileOtherChangesStay() {
    Change other = new Change.SetParameter(Parameter.ALPHA, 0.3);
    Scenario scripted = worm.plus(5, new Change.Ramp(Parameter.GAP, 99, 5)).plus(6, other);
    LockStep runs = new LockStep(Comparison.varying(scripted, Parameter.GAP, List.of(5.0, 50.0)));
    runs.goTo(20);
    assertThat(runs.moments())
        .extracting(run -> run.parameters().gap(), run -> run.parameters().alpha())
        .containsExactly(tuple(5.0, 0.3), tuple(50.0, 0.3));
  }

  @Test
  void noteSixHasThePapersFourRuns() {
    Comparison comparison = ReadyComparison.named("note6-18").on(worm.withSeed(5));
    assertThat(comparison.runs().stream().map(Comparison.Run::scenario))
        .allMatch(run -> run.seed() == 5 && run.parameters().q() == 20.0 / 18)
        .extracting(
            run -> run.solver().level(),
            run -> run.parameters().followerNoise(),
            run -> run.parameters().spread())
        .containsExactly(
            tuple(Level.NETWORK, 0.02, 0.0),
            tuple(Level.NETWORK, 0.0, 0.02),
            tuple(Level.MEAN_FIELD, 0.0, 0.02),
            tuple(Level.AVERAGED, 0.0, 0.02));
  }

  // The values are from an adaptive Runge–Kutta integration made apart from this code.
  @Test
  void noteSixShowsTheDipOfTheSecondPartition() {
    Simulation averaged =
        new Simulation(ReadyComparison.NOTE6_198.on(worm).runs().get(3).scenario());
    averaged.goTo(Ticks.of(60));
    Phasors fields = averaged.moment().snapshot().meanFields();
    assertThat(fields.abs(0)).isCloseTo(Math.hypot(0.615884, 0.434414), within(1e-4));
    assertThat(fields.abs(1)).isCloseTo(Math.hypot(0.035813, 0.162492), within(1e-4));
    assertThat(fields.abs(2)).isCloseTo(Math.hypot(0.142206, 0.366904), within(1e-4));
  }

  @Test
  void mistakesAreNamed() {
    assertThatThrownBy(() -> ReadyComparison.named("note6"))
        .hasMessageContaining("noise, levels, note6-18, note6-198");
    assertThatThrownBy(() -> Comparison.varying(worm, Parameter.Q, List.of(1.0)))
        .hasMessageContaining("2 to 4 runs");
  }
}
