package hubbub.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hubbub.dynamics.Level;
import hubbub.dynamics.Parameter;
import hubbub.dynamics.Start;
import hubbub.dynamics.Ticks;
import hubbub.dynamics.influencer.Influencers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What the second solver version changes, and what it must not. */
class SolverVersionsTest {
  private static final int BATCHES = 20;

  @ParameterizedTest
  @EnumSource(Level.class)
  void aCaptionAnywhereLeavesTheRunAsItIs(Level level) {
    Scenario start = Preset.C_ELEGANS.scenario();
    Scenario plain =
        start
            .plus(50, Change.Scramble.ALL)
            .plus(100, new Change.SetLevel(level))
            .plus(150, new Change.SetInfluencers(start.network().influencers().subList(0, 5)))
            .plus(200, new Change.Scramble(1));
    for (long tick : new long[] {0, 50, 120, 200}) {
      List<Change.Timed> changes = new ArrayList<>(plain.changes());
      changes.add(0, new Change.Timed(tick, new Change.Caption("Look")));
      changes.sort(Comparator.comparingLong(Change.Timed::tick));
      assertThat(orderAt(plain.withChanges(changes), 400)).isEqualTo(orderAt(plain, 400));
    }
  }

  private static double orderAt(Scenario scenario, long tick) {
    Simulation simulation = new Simulation(scenario);
    simulation.goTo(tick);
    return simulation.order();
  }

  @ParameterizedTest
  @CsvSource({"200, 12, 0.6", "1000, 2, 0.6", "1000, 0.5, 2"})
  void theShortcutHasTheMeanAndSpreadOfTheSmallSteps(double gap, double q, double lambda) {
    Scenario preset = Preset.TWO_INFLUENCERS.scenario();
    Scenario scenario =
        preset
            .with(
                preset
                    .parameters()
                    .with(Parameter.GAP, gap)
                    .with(Parameter.Q, q)
                    .with(Parameter.LAMBDA, lambda))
            .with(Start.SYNCHRONIZED);
    assertThat(Influencers.takeShortcut(scenario.parameters(), new int[1])).isTrue();
    double[][] small = batches(scenario.with(scenario.solver().withVersion(1)));
    double[][] shortcut = batches(scenario);
    for (int moment = 0; moment < 2; moment++) {
      assertThat(mean(shortcut[moment]))
          .isCloseTo(
              mean(small[moment]),
              within(4 * Math.hypot(error(small[moment]), error(shortcut[moment]))));
    }
  }

  /** Of each batch, the mean of R and its standard deviation. */
  private static double[][] batches(Scenario scenario) {
    Simulation simulation = new Simulation(scenario);
    simulation.goTo(Ticks.of(200));
    double[][] moments = new double[2][BATCHES];
    for (int batch = 0; batch < BATCHES; batch++) {
      double[] order = new double[100];
      for (int i = 0; i < order.length; i++) {
        simulation.goTo(simulation.tick() + Ticks.of(1));
        order[i] = simulation.order();
      }
      moments[0][batch] = mean(order);
      moments[1][batch] = deviation(order);
    }
    return moments;
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }

  private static double deviation(double[] values) {
    double mean = mean(values);
    return Math.sqrt(
        Arrays.stream(values).map(x -> (x - mean) * (x - mean)).sum() / (values.length - 1));
  }

  private static double error(double[] values) {
    return deviation(values) / Math.sqrt(values.length);
  }
}
