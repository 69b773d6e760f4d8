package hubbub.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hubbub.dynamics.Level;
import hubbub.dynamics.Parameter;
import hubbub.dynamics.Solver;
import hubbub.dynamics.Start;
import hubbub.dynamics.Ticks;
import hubbub.text.BadInputException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SimulationTest {
  private static final Scenario SMALL = Example.values()[0].scenario();

  static double[] orders(Moment moment) {
    History history = moment.history();
    return LongStream.range(history.first(), history.end())
        .mapToDouble(sample -> history.order(sample, History.GLOBAL))
        .toArray();
  }

  private static Change anyChange(Random random, Moment moment) {
    return switch (random.nextInt(7)) {
      case 0 -> new Change.Ramp(Parameter.Q, 3 * random.nextDouble(), random.nextInt(2000));
      case 1 -> new Change.SetOwn(moment.network().influencers().get(0), Map.of(Parameter.Q, 0.0));
      case 2 -> new Change.SetInfluencers(List.of(random.nextInt(5), 5 + random.nextInt(5)));
      case 3 -> new Change.SetLevel(Level.values()[random.nextInt(3)]);
      case 4 -> new Change.Scramble(random.nextInt(2) - 1);
      default -> new Change.SetParameter(Parameter.Q, 3 * random.nextDouble());
    };
  }

  @Property(seed = "1", tries = 25)
  void aRunMadeByHandWithRewindsReplaysExactly(@ForAll long seed) {
    Random random = new Random(seed);
    Simulation byHand = new Simulation(SMALL);
    for (int move = 0; move < 25; move++) {
      int kind = random.nextInt(5);
      long ahead = kind == 0 ? -random.nextInt(3000) : kind == 1 ? 0 : random.nextInt(2000);
      long tick = Math.max(0, byHand.tick() + ahead);
      byHand.goTo(kind == 2 ? tick + Checkpoints.INTERVAL - tick % Checkpoints.INTERVAL : tick);
      if (random.nextInt(4) > 0) {
        byHand.apply(anyChange(random, byHand.moment()));
      }
    }
    Simulation replay = new Simulation(byHand.scenario());
    replay.goTo(byHand.tick());
    assertThat(orders(replay.moment())).isEqualTo(orders(byHand.moment()));
    assertThat(replay.order()).isEqualTo(byHand.order());
    assertThat(replay.moment().parameters()).isEqualTo(byHand.moment().parameters());
  }

  @Test
  void aRewindLeavesEarlierMomentsAsTheyWere() {
    Simulation simulation = new Simulation(SMALL);
    simulation.goTo(Ticks.of(120));
    Moment before = simulation.moment();
    double[] seen = orders(before);
    simulation.goTo(Ticks.of(70));
    simulation.apply(Change.Scramble.ALL);
    simulation.goTo(Ticks.of(120));
    assertThat(orders(before)).isEqualTo(seen);
    assertThat(orders(simulation.moment())).hasSameSizeAs(seen).isNotEqualTo(seen);
  }

  @Test
  void aRampOfNoiseIsGeometricAndEndsOnItsValue() {
    Simulation simulation = new Simulation(SMALL.plus(100, new Change.Ramp(Parameter.Q, 9, 1000)));
    simulation.goTo(600);
    assertThat(simulation.moment().parameters().q()).isCloseTo(3, within(1e-12));
    simulation.goTo(1100);
    assertThat(simulation.moment().parameters().q()).isEqualTo(9);
  }

  @Test
  void otherInfluencersVoidTheChangesAimedAtTheOldOnes() {
    Scenario scenario =
        SMALL
            .plus(
                1,
                new Change.SetOwn(SMALL.network().influencers().get(0), Map.of(Parameter.Q, 0.0)))
            .plus(2, new Change.Scramble(1))
            .plus(3, Change.Scramble.ALL);
    assertThat(scenario.withInfluencers(List.of()).changes())
        .containsExactly(new Change.Timed(3, Change.Scramble.ALL));
  }

  @Test
  void aRefusedChangeLeavesTheRunAlone() {
    Simulation simulation = new Simulation(SMALL);
    assertThatThrownBy(() -> simulation.apply(new Change.SetInfluencers(List.of(999))))
        .isInstanceOf(BadInputException.class);
    assertThat(simulation.scenario()).isEqualTo(SMALL);
    assertThat(simulation.moment().network()).isEqualTo(SMALL.network());
  }

  @Test
  void theHistoryIsBoundedAndARewindReachesBeyondIt() {
    Scenario cheap = Preset.SINGLE_INFLUENCER.scenario().with(Solver.STANDARD.with(Level.AVERAGED));
    Simulation simulation = new Simulation(cheap);
    simulation.goTo(Ticks.of(100));
    double early = simulation.order();
    simulation.goTo(Ticks.of(15_000));
    assertThat(orders(simulation.moment()).length).isBetween(60_000, 65_536);
    simulation.goTo(Ticks.of(100));
    assertThat(simulation.order()).isEqualTo(early);
  }

  @Test
  void scramblingOnePartitionSparesTheOthers() {
    Simulation simulation =
        new Simulation(Preset.TWO_INFLUENCERS.scenario().with(Start.SYNCHRONIZED));
    simulation.apply(new Change.Scramble(1));
    assertThat(simulation.moment().snapshot().meanFields().abs(0)).isGreaterThan(0.999);
    assertThat(simulation.moment().snapshot().meanFields().abs(1)).isLessThan(4 / Math.sqrt(300));
  }

  @Test
  void theWordsFollowTheMeasuredOrder() {
    Simulation simulation =
        new Simulation(
            Preset.TWO_INFLUENCERS
                .scenario()
                .with(Solver.STANDARD.with(Level.AVERAGED))
                .with(Start.SYNCHRONIZED));
    simulation.goTo(Ticks.of(400));
    assertThat(Activity.of(simulation.moment())).isEqualTo(Activity.IN_STEP);
    simulation.apply(new Change.SetParameter(Parameter.Q, 0));
    simulation.goTo(Ticks.of(440));
    assertThat(Activity.of(simulation.moment())).isEqualTo(Activity.SCATTERING);
    simulation.goTo(Ticks.of(800));
    assertThat(Activity.of(simulation.moment())).isEqualTo(Activity.OUT_OF_STEP);
    assertThat(simulation.moment().visits())
        .extracting(visit -> visit.parameters().q())
        .containsExactly(1.0, 0.0);
  }
}
