package hubbub.experiment.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hubbub.dynamics.Level;
import hubbub.dynamics.Parameter;
import hubbub.dynamics.Parameters;
import hubbub.dynamics.Reference;
import hubbub.dynamics.Solver;
import hubbub.experiment.BatchMeans;
import hubbub.experiment.Example;
import hubbub.experiment.Preset;
import hubbub.experiment.Scenario;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class EnsembleTest {
  private static final int SETTLING = 12;

  private static Ensemble.Run at(double q) {
    return new Ensemble.Run(Parameters.STANDARD.with(Parameter.Q, q), false);
  }

  /** The mean over 16 runs, with its standard error. */
  static BatchMeans.Estimate measure(Scenario scenario, int blocks) {
    Ensemble ensemble =
        new Ensemble(
            scenario,
            0,
            Collections.nCopies(16, new Ensemble.Run(scenario.parameters(), false)),
            blocks);
    ensemble.advanceTo(blocks, 1);
    BatchMeans means = new BatchMeans(16);
    IntStream.range(0, 16).forEach(run -> means.add(ensemble.mean(run, SETTLING, blocks)));
    return means.estimate();
  }

  static List<Reference> references() {
    return Reference.paper();
  }

  @ParameterizedTest
  @MethodSource("references")
  void agreesWithASeparateSolver(Reference reference) {
    BatchMeans.Estimate found =
        measure(Scenario.of("", reference.network()).with(reference.parameters()), 28);
    assertThat(found.mean())
        .isCloseTo(
            reference.mean(),
            within(3 * Math.hypot(found.standardError(), reference.error()) + 0.01));
  }

  // The theory's peak at Λ = 0.51, γ = 0.02.
  @ParameterizedTest
  @CsvSource({"AVERAGED, 0.002", "MEAN_FIELD, 0.015"})
  void theReducedLevelsReachTheTheorysPeakAtAWideGap(Level level, double tolerance) {
    Scenario scenario =
        Preset.TWO_INFLUENCERS
            .scenario()
            .with(new Parameters(1.19, 0.51, 198, 0, 0.02, -0.1, Map.of()))
            .with(Solver.STANDARD.with(level));
    assertThat(measure(scenario, 60).mean()).isCloseTo(0.7815, within(tolerance));
  }

  @Test
  void theSeedAndNotTheThreadsDecides() {
    assertThat(means(1, 1))
        .isEqualTo(means(1, 3))
        .isNotEqualTo(means(2, 3))
        .doesNotHaveDuplicates();
  }

  private static List<Double> means(long seed, int threads) {
    List<Ensemble.Run> runs = IntStream.range(0, 80).mapToObj(run -> at(run / 8.0)).toList();
    Ensemble ensemble = new Ensemble(Example.KARATE.scenario().withSeed(seed), 0, runs, 4);
    for (int block = threads == 1 ? 4 : 1; block <= 4; block++) {
      ensemble.advanceTo(block, threads);
    }
    return IntStream.range(0, runs.size()).mapToObj(run -> ensemble.mean(run, 0, 4)).toList();
  }

  @Test
  void anInterruptCancels() {
    Ensemble ensemble = new Ensemble(Example.KARATE.scenario(), 0, List.of(at(1), at(10)), 100_000);
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> ensemble.advanceTo(100_000, 2))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
