package hubbub.experiment.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hubbub.dynamics.Level;
import hubbub.dynamics.Parameters;
import hubbub.dynamics.Reference;
import hubbub.experiment.Example;
import hubbub.experiment.Moment;
import hubbub.experiment.Preset;
import hubbub.experiment.Scenario;
import hubbub.experiment.Simulation;
import hubbub.network.Generators;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CurvesTest {
  static List<Reference> references() {
    return Reference.paper().stream()
        .filter(each -> each.parameters().gap() == 18 && each.parameters().lambda() < 1)
        .toList();
  }

  @ParameterizedTest
  @MethodSource("references")
  void agreesWithASeparateSolver(Reference reference) {
    Curve curve =
        Curves.finished(
            new CurveKey(reference.network(), reference.parameters(), Level.NETWORK, 1));
    assertThat(curve.at(reference.parameters().q()).mean())
        .isCloseTo(reference.mean(), within(0.05));
    assertThat(curve.dependsOnStart()).isFalse();
  }

  // In theory, at Λ = 1.5 both R = 0 and R = 0.97 are stable without noise.
  @Test
  void aboveLambdaOneTheStartDecides() {
    Curve curve =
        Curves.finished(
            new CurveKey(
                Preset.TWO_INFLUENCERS.network(),
                new Parameters(0, 1.5, 18, 0, 0.02, -0.1, Map.of()),
                Level.MEAN_FIELD,
                1));
    assertThat(NoiseVerdict.of(curve, 0)).isEqualTo(NoiseVerdict.START_DECIDES);
    assertThat(curve.quiet().low()).isLessThan(0.1);
    assertThat(curve.quiet().high()).isCloseTo(0.97, within(0.02));
  }

  @Test
  void sharpensToTheSameCurveOnAnyNumberOfThreads() {
    CurveKey key = CurveKey.of(Example.KARATE.scenario());
    List<Curve> rough = new ArrayList<>();
    Curve finished = Curves.afresh(key, 1, rough::add);
    assertThat(finished).isEqualTo(Curves.afresh(key, 3, unused -> {}));
    assertThat(rough).isNotEmpty().noneMatch(Curve::isFinished);
    assertThat(error(finished)).isLessThan(error(rough.get(0)) / 2);
  }

  private static double error(Curve curve) {
    return curve.points().stream().mapToDouble(Curve.Point::standardError).sum();
  }

  @Test
  void aLargeNetworkIsLeftToTheSweep() {
    Scenario large = Scenario.of("", Generators.partitioned(List.of(40_000)));
    Curve curve = Curves.finished(CurveKey.of(large));
    assertThat(NoiseVerdict.sentence(curve, 1)).contains("too large", "sweep");
    Moment moment = new Simulation(large).moment();
    assertThat(Findings.NONE.with(curve).levels(moment)).isEmpty();
  }

  @Test
  void aLessonCanHideEveryWordAndLevel() {
    Moment moment = new Simulation(Example.KARATE.scenario()).moment();
    Findings findings = Findings.NONE.finished(List.of(moment));
    assertThat(findings.levels(moment)).hasSize(1);
    assertThat(findings.sentence(moment)).contains("R settles near");
    assertThat(findings.withHidden(true).levels(moment)).isEmpty();
    assertThat(findings.withHidden(true).sentence(moment)).isEmpty();
  }
}
