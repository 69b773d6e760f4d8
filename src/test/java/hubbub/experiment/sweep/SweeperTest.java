package hubbub.experiment.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hubbub.dynamics.Level;
import hubbub.dynamics.Parameter;
import hubbub.dynamics.Parameters;
import hubbub.dynamics.Solver;
import hubbub.dynamics.Start;
import hubbub.dynamics.Ticks;
import hubbub.experiment.Preset;
import hubbub.experiment.Scenario;
import hubbub.experiment.Simulation;
import hubbub.text.BadInputException;
import java.time.Duration;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SweeperTest {
  @Test
  void resultsDependOnNeitherThreadsNorOrderNorInterruptions() {
    for (Sweep sweep : Sweeps.ofEachKind()) {
      SweepResult plain = Sweeps.finish(SweepResult.empty(sweep), Sweeper.Order.IN_TURN, 1);
      assertThat(plain.isComplete()).isTrue();
      assertThat(Sweeps.finish(SweepResult.empty(sweep), Sweeper.Order.TOGETHER, 5))
          .isEqualTo(plain);
      assertThat(Sweeps.finish(Sweeps.interrupted(sweep, 2), Sweeper.Order.TOGETHER, 2))
          .isEqualTo(plain);
    }
  }

  @Test
  void aPointIsTheRunThatASimulationPlays() {
    Sweep sweep = Sweeps.ofEachKind().get(0);
    Simulation simulation = new Simulation(sweep.scenario().with(sweep.parameters(1)));
    DoubleSummaryStatistics orders = new DoubleSummaryStatistics();
    for (int sample = 1; sample <= 650; sample++) {
      simulation.goTo(Ticks.of(30.1 + 0.2 * sample));
      orders.accept(simulation.order());
    }
    Measurement measured = Sweeps.run(sweep).points().get(1);
    assertThat(measured.mean()).isCloseTo(orders.getAverage(), within(1e-12));
    assertThat(Arrays.stream(measured.density()).sum() * 0.01).isCloseTo(1, within(1e-12));
    assertThat(measured.counts().get((int) (100 * orders.getMax()))).isPositive();
  }

  @Test
  void roundsGiveEveryPointAValueBeforeAnyGoesOn() {
    Sweep sweep =
        new Sweep(Sweeps.star(5), new SweepPath.Line(new Axis(Parameter.Q, 2, 8, 3)), 500, 9);
    PointScheduler scheduler = new PointScheduler(SweepResult.empty(sweep), 3);
    assertThat(Stream.generate(() -> Sweeps.step(scheduler)).limit(3)).containsExactly(2, 1, 0);
    assertThat(scheduler.result().points()).hasSize(3);
    assertThat(scheduler.result().finished()).isEmpty();
  }

  @Test
  void opensNoMorePointsThanMemoryAllows() {
    PointScheduler scheduler = new PointScheduler(SweepResult.empty(Sweeps.ofEachKind().get(2)), 2);
    while (!scheduler.isDone()) {
      Sweeps.step(scheduler);
      assertThat(scheduler.result().points().size() - scheduler.result().finished().size())
          .isLessThan(3);
    }
  }

  @Test
  void cancellingEndsTheThreadsOfAnEndlessSweep() {
    Sweep endless = new Sweep(Sweeps.star(50), Sweeps.ofEachKind().get(0).course(), 1e9, 1e9);
    Sweeper sweeper = Sweeper.start(SweepResult.empty(endless), Sweeper.Order.TOGETHER, 3);
    sweeper.spareOneCore(true);
    sweeper.close();
    assertThat(sweeper.awaitEnd(Sweeps.PATIENCE)).isTrue();
    assertThat(sweeper.result().finished()).isEmpty();
  }

  @Test
  void goesOnFromTheMiddleOfItsPointsAfterAStop() {
    for (Sweep sweep : Sweeps.ofEachKind()) {
      Sweeper sweeper = Sweeper.start(SweepResult.empty(sweep), Sweeper.Order.TOGETHER, 2);
      for (int stops = 0; stops < 20; stops++) {
        sweeper.awaitEnd(Duration.ofNanos(200_000));
        sweeper.close();
        sweeper.goOn();
      }
      assertThat(sweeper.awaitEnd(Sweeps.PATIENCE)).isTrue();
      assertThat(sweeper.result()).isEqualTo(Sweeps.run(sweep));
    }
  }

  @Test
  void doesNotMixTwoVersionsOfTheSolver() {
    SweepResult old = new SweepResult(Sweeps.ofEachKind().get(0), new TreeMap<>(), List.of(), 0);
    assertThatThrownBy(() -> Sweeper.start(old, Sweeper.Order.IN_TURN, 1))
        .isInstanceOf(BadInputException.class);
  }

  // The means and errors are from an independent solver with one small step for all nodes.
  @Test
  void findsTheResonanceOfTheWorm() {
    SweepPath course = new SweepPath.Line(new Axis(Parameter.Q, 0.1, 10, 3));
    SweepResult result = Sweeps.run(new Sweep(Preset.C_ELEGANS.scenario(), course, 500, 2000));
    double[][] expected = {{0.2446, 0.0070}, {0.7461, 0.0051}, {0.5529, 0.0136}};
    for (int point = 0; point < 3; point++) {
      Measurement measured = result.points().get(point);
      double allowed = 3 * Math.hypot(measured.standardError(), expected[point][1]) + 0.01;
      assertThat(measured.mean()).isCloseTo(expected[point][0], within(allowed));
    }
  }

  // Without noise at Λ = 1.5, both R = 0 and R = 0.97 are stable.
  @Test
  void aLoopRemembersWhereItHasBeen() {
    Scenario locked =
        Preset.TWO_INFLUENCERS
            .scenario()
            .with(Parameters.STANDARD.with(Parameter.Q, 0))
            .with(Solver.STANDARD.with(Level.AVERAGED))
            .with(Start.SYNCHRONIZED);
    SweepPath downAndUp = new SweepPath.Loop(new Axis(Parameter.LAMBDA, 1.5, 0.5, 2));
    SweepResult result = Sweeps.run(new Sweep(locked, downAndUp, 300, 20));
    assertThat(result.points().get(0).mean()).isCloseTo(0.97, within(0.005));
    assertThat(result.points().get(3).mean()).isLessThan(0.05);
  }
}
