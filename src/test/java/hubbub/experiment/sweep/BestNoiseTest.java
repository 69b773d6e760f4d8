package hubbub.experiment.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hubbub.dynamics.Parameter;
import hubbub.dynamics.Solver;
import hubbub.experiment.Scenario;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class BestNoiseTest {
  private static BestNoise search(Scenario scenario) {
    try (NoiseSearch search = new NoiseSearch(scenario)) {
      Optional<BestNoise> found = search.poll();
      while (found.isEmpty() && !Thread.currentThread().isInterrupted()) {
        LockSupport.parkNanos(10_000_000);
        found = search.poll();
      }
      return found.orElseThrow();
    }
  }

  private static Measurement measured(double mean) {
    return new Measurement(mean, 0.02, 0.1, List.of(), true);
  }

  @Test
  void findsTheResonanceOfAStar() {
    BestNoise best = search(Sweeps.star(60));
    assertThat(best.q()).isBetween(0.5, 3.0);
    assertThat(best.isSignificant()).isTrue();
    assertThat(best.isAtEdge()).isFalse();
  }

  @Test
  void claimsNoGainWithoutInfluencers() {
    assertThat(search(Sweeps.star(10).withInfluencers(List.of())).isSignificant()).isFalse();
  }

  @Test
  void takesTheGainFromTheFreshRunsAndNotFromTheLuckyWinner() {
    SortedMap<Integer, Measurement> points = new TreeMap<>();
    for (double mean : new double[] {0.2, 0.48, 0.5, 0.47, 0.3}) {
      points.put(points.size(), measured(mean));
    }
    SweepPath course = new SweepPath.Line(new Axis(Parameter.Q, 0.01, 100, 5));
    SweepResult survey =
        new SweepResult(
            new Sweep(Sweeps.star(2), course, 0, 10), points, List.of(), Solver.VERSION);
    BestNoise best = new BestNoise(survey, measured(0.35), measured(0.4));
    assertThat(List.of(best.lowestAsGood(), best.q(), best.highestAsGood()))
        .containsExactly(0.1, 1.0, 10.0);
    assertThat(best.gain()).isCloseTo(0.05, within(1e-12));
    assertThat(best.margin()).isCloseTo(0.0592, within(1e-4));
    assertThat(best.isSignificant()).isFalse();
  }
}
