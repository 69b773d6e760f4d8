package hubbub.export.movie;

import hubbub.dynamics.Parameter;
import hubbub.dynamics.Ticks;
import hubbub.experiment.Change;
import hubbub.experiment.Moment;
import hubbub.experiment.curve.Findings;
import java.util.List;
import java.util.concurrent.CancellationException;

/**
 * The finished curves for a movie's frames. Settings that pass within a second, as in a ramp, are
 * not measured: the curve before stays, faded.
 */
final class MovieCurves {
  private Findings findings = Findings.NONE;

  Findings at(List<Moment> moments, MovieOptions options) throws InterruptedException {
    long second = Ticks.of(options.speed());
    try {
      findings =
          findings.finished(
              moments.stream()
                  .filter(moment -> findings.curves().isEmpty() || lasts(moment, second))
                  .toList());
    } catch (CancellationException cancelled) {
      Thread.interrupted();
      throw new InterruptedException();
    }
    return findings;
  }

  private static boolean lasts(Moment moment, long ticks) {
    return moment.scenario().changes().stream()
        .noneMatch(
            timed ->
                timed.endTick() > moment.tick()
                    && timed.tick() < moment.tick() + ticks
                    && reshapes(timed.change()));
  }

  private static boolean reshapes(Change change) {
    return !(change.moves(Parameter.Q)
        || change instanceof Change.Caption
        || change instanceof Change.Scramble);
  }
}
