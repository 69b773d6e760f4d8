package hubbub.experiment.raster;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.dynamics.Parameter;
import hubbub.dynamics.Ticks;
import hubbub.experiment.Change;
import hubbub.experiment.Moment;
import hubbub.experiment.Preset;
import hubbub.experiment.Simulation;
import hubbub.network.Network;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SampledFollowersTest {
  private static double stepsApart(int step, double angle) {
    return Math.abs(
        Math.IEEEremainder(
            step - angle / (2 * Math.PI) * SampledFollowers.STEPS, SampledFollowers.STEPS));
  }

  @Test
  void aDirectionIsGoodToOneStep() {
    for (double angle = -4; angle < 4; angle += 0.003) {
      assertThat(
              stepsApart(
                  SampledFollowers.step(0.3 * Math.cos(angle), 0.3 * Math.sin(angle)), angle))
          .isLessThan(1);
    }
  }

  @Test
  void aLargeNetworkIsSampledInOrderOfPartition() {
    Network network = Preset.POLITICAL_BLOGS.scenario().network();
    SampledFollowers rows = new SampledFollowers(network);
    assertThat(rows.count()).isEqualTo(SampledFollowers.MOST);
    assertThat(IntStream.range(0, rows.count()).map(rows::partition).toArray())
        .isSorted()
        .doesNotContain(-1);
    assertThat(IntStream.range(0, rows.count()).map(rows::node).toArray()).doesNotHaveDuplicates();
  }

  @Test
  void theHistoryHoldsThePhasesOfTheRunAfterARewindToo() {
    Simulation simulation = new Simulation(Preset.TWO_INFLUENCERS.scenario());
    simulation.goTo(Ticks.of(60));
    simulation.goTo(Ticks.of(20));
    simulation.apply(new Change.SetParameter(Parameter.Q, 10));
    simulation.goTo(Ticks.of(40));
    Moment moment = simulation.moment();
    SampledFollowers rows = new SampledFollowers(moment.network());
    for (int row = 0; row < rows.count(); row++) {
      assertThat(
              stepsApart(
                  moment.history().phase(moment.history().end() - 1, row),
                  moment.snapshot().nodes().phase(rows.node(row))))
          .isLessThan(1);
    }
  }
}
