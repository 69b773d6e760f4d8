package hubbub.export.movie;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.dynamics.Parameter;
import hubbub.experiment.Change;
import hubbub.experiment.Example;
import hubbub.experiment.Scenario;
import hubbub.experiment.Simulation;
import hubbub.experiment.curve.Curve;
import hubbub.experiment.curve.Findings;
import java.util.List;
import org.junit.jupiter.api.Test;

class MovieCurvesTest {
  @Test
  void aRampKeepsTheCurveBeforeAndItsEndGetsItsOwn() throws InterruptedException {
    Scenario scenario =
        Example.KARATE.scenario().plus(100, new Change.Ramp(Parameter.LAMBDA, 0.3, 500));
    Simulation run = new Simulation(scenario);
    MovieCurves curves = new MovieCurves();
    Curve first =
        curves.at(List.of(run.moment()), MovieOptions.STANDARD).curve(run.moment()).orElseThrow();
    assertThat(first.isFinished()).isTrue();
    run.goTo(300);
    Findings during = curves.at(List.of(run.moment()), MovieOptions.STANDARD);
    assertThat(during.curve(run.moment())).isEmpty();
    assertThat(during.earlier(run.moment())).contains(first);
    run.goTo(700);
    assertThat(
            curves
                .at(List.of(run.moment()), MovieOptions.STANDARD)
                .curve(run.moment())
                .orElseThrow()
                .best()
                .mean())
        .isLessThan(first.best().mean());
  }
}
