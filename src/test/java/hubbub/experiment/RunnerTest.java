package hubbub.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.dynamics.Parameter;
import hubbub.text.BadInputException;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class RunnerTest {
  private final BlockingQueue<Runner.Status> statuses = new LinkedBlockingQueue<>();
  private final BlockingQueue<Throwable> failures = new LinkedBlockingQueue<>();

  private Runner runner() {
    return new Runner(new Simulation(Example.values()[0].scenario()), statuses::add, failures::add);
  }

  private Moment until(Predicate<Moment> condition) throws InterruptedException {
    Moment moment;
    do {
      moment = statuses.take().moment();
    } while (!condition.test(moment));
    return moment;
  }

  @ParameterizedTest
  @ValueSource(doubles = {20, 300, Double.POSITIVE_INFINITY})
  void theTrajectoryDoesNotDependOnTheSpeed(double speed) throws InterruptedException {
    try (Runner runner = runner()) {
      runner.setSpeed(speed);
      runner.setPlaying(true);
      until(moment -> moment.tick() > 100);
      runner.apply(new Change.SetParameter(Parameter.Q, 5));
      Moment last =
          until(
              moment -> moment.parameters().q() == 5 && moment.tick() > moment.steadySince() + 100);
      Simulation direct = new Simulation(last.scenario());
      direct.goTo(last.tick());
      assertThat(SimulationTest.orders(last)).isEqualTo(SimulationTest.orders(direct.moment()));
    }
  }

  @Test
  void seeksStepsAndSurvivesARefusal() throws InterruptedException {
    try (Runner runner = runner()) {
      runner.seek(5000);
      double order = until(moment -> moment.tick() == 5000).snapshot().order();
      runner.apply(new Change.SetInfluencers(List.of(-1)));
      assertThat(failures.take()).isInstanceOf(BadInputException.class);
      runner.seek(4000);
      runner.step(999);
      until(moment -> moment.tick() == 4999);
      runner.step(1);
      assertThat(until(moment -> moment.tick() == 5000).snapshot().order()).isEqualTo(order);
    }
  }
}
