package hubbub.experiment.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hubbub.dynamics.Level;
import hubbub.dynamics.Parameter;
import hubbub.dynamics.Parameters;
import hubbub.dynamics.Solver;
import hubbub.dynamics.Start;
import hubbub.dynamics.Ticks;
import hubbub.experiment.Activity;
import hubbub.experiment.Change;
import hubbub.experiment.Example;
import hubbub.experiment.Moment;
import hubbub.experiment.Preset;
import hubbub.experiment.Scenario;
import hubbub.experiment.Simulation;
import hubbub.network.Generators;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every sentence beside a run is held against that run, which the single-run solver plays. */
class ContradictionTest {
  /** Four times the error of a mean over 1500 time units, and the curve's own 0.05 at most. */
  private static final double TOLERANCE = 0.13;

  private static final Pattern NUMBER = Pattern.compile("[01]\\.\\d\\d");

  static Stream<Named<Scenario>> setUps() {
    List<Scenario> all = new ArrayList<>();
    for (Preset preset : Preset.values()) {
      for (Level level : Level.values()) {
        all.add(preset.scenario().with(Solver.STANDARD.with(level)));
      }
    }
    Scenario two = Preset.TWO_INFLUENCERS.scenario();
    Scenario star = Scenario.of("Small", Generators.partitioned(List.of(40, 40, 40)));
    all.add(two.with(two.parameters().withOwn(0, Map.of(Parameter.Q, 0.0))));
    all.add(two.withInfluencers(List.of()));
    for (Example example : Example.values()) {
      all.add(example.scenario());
    }
    for (double lambda : new double[] {0, 0.3, 1.5}) {
      for (double noise : new double[] {0.01, 0.1}) {
        for (double alpha : new double[] {-0.1, 0.3}) {
          all.add(star.with(new Parameters(1, lambda, 10, noise, 0, alpha, Map.of())));
        }
      }
    }
    // The largest preset takes minutes, so it is left to a run with -Dhubbub.test.thorough=true.
    return all.stream()
        .filter(
            each -> Boolean.getBoolean("hubbub.test.thorough") || each.network().nodeCount() < 2000)
        .map(
            each ->
                Named.of(
                    each.title() + " " + each.solver().level() + " " + each.parameters(), each));
  }

  @ParameterizedTest
  @MethodSource("setUps")
  void noSentenceDisagreesWithTheRun(Scenario setUp) {
    Curve curve = Curves.finished(CurveKey.of(setUp));
    double atBest = meanOrder(setUp, curve.best().q(), Start.RANDOM);
    for (double q : new double[] {0, 1, 10}) {
      String sentence = NoiseVerdict.sentence(curve, q);
      List<Double> said =
          NUMBER.matcher(sentence).results().map(match -> Double.valueOf(match.group())).toList();
      double here = meanOrder(setUp, q, Start.RANDOM);
      NoiseVerdict verdict = NoiseVerdict.of(curve, q);
      if (verdict == NoiseVerdict.START_DECIDES) {
        assertThat(here).as(sentence).isBetween(said.get(0) - TOLERANCE, said.get(1) + TOLERANCE);
        assertThat(meanOrder(setUp, q, Start.SYNCHRONIZED))
            .as(sentence)
            .isCloseTo(said.get(1), within(TOLERANCE));
        continue;
      }
      assertThat(here).as("at q = %s: %s", q, sentence).isCloseTo(said.get(0), within(TOLERANCE));
      switch (verdict) {
        case NEAR_BEST -> {
          assertThat(q).as(sentence).isPositive();
          assertThat(here).as(sentence).isGreaterThan(Math.max(0.35, atBest - 0.2));
        }
        case TOO_LITTLE, TOO_MUCH -> {
          assertThat(atBest)
              .as(sentence)
              .isGreaterThan(here)
              .isCloseTo(said.get(1), within(TOLERANCE));
          assertThat(q < curve.best().q()).isEqualTo(verdict == NoiseVerdict.TOO_LITTLE);
        }
        case NEVER_IN_STEP -> assertThat(here).as(sentence).isLessThan(said.get(1) + TOLERANCE);
        default -> assertThat(here).as(sentence).isCloseTo(atBest, within(0.2));
      }
    }
  }

  /** Also holds the words on what the network is doing against R, at every look. */
  private static double meanOrder(Scenario setUp, double q, Start start) {
    Simulation run =
        new Simulation(setUp.with(setUp.parameters().with(Parameter.Q, q)).with(start));
    double sum = 0;
    int looks = 30;
    for (int look = 1; look <= looks; look++) {
      run.goTo(Ticks.of(300 + 50 * look));
      Moment moment = run.moment();
      sum += moment.meanOrder(moment.tick() - Ticks.of(50), moment.tick());
      checkActivity(moment);
    }
    return sum / looks;
  }

  private static void checkActivity(Moment moment) {
    double order = moment.snapshot().order();
    switch (Activity.of(moment)) {
      case IN_STEP -> assertThat(order).isGreaterThan(0.5);
      case OUT_OF_STEP, IN_GROUPS -> assertThat(order).isLessThan(0.5);
      default -> {}
    }
  }

  @Test
  void aNetworkWithAThirdScrambledIsNotInStep() {
    Scenario wide =
        Preset.TWO_INFLUENCERS
            .scenario()
            .with(Parameters.STANDARD.with(Parameter.FOLLOWER_NOISE, 0.002))
            .with(Start.SYNCHRONIZED);
    Simulation run = new Simulation(wide.plus(Ticks.of(50), new Change.Scramble(0)));
    run.goTo(Ticks.of(49));
    assertThat(Activity.of(run.moment())).isEqualTo(Activity.IN_STEP);
    run.goTo(Ticks.of(51));
    assertThat(Activity.of(run.moment())).isNotEqualTo(Activity.IN_STEP);
  }
}
