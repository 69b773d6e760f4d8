package hubbub.ui.session;

import hubbub.experiment.curve.Curve;
import hubbub.experiment.curve.CurveKey;
import hubbub.experiment.curve.Curves;
import hubbub.experiment.ensemble.Ensemble;
import hubbub.ui.kit.Latest;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.util.Duration;

/** Keeps the session's findings supplied with the curve of the settings in force. */
public final class CurveWatch {
  /** A dragged slider changes the settings faster than anything could be measured. */
  private static final Duration PAUSE = Duration.millis(100);

  private final Session session;
  private final Latest measuring;
  private final PauseTransition wait = new PauseTransition(PAUSE);
  private List<CurveKey> others = List.of();
  private boolean started;

  CurveWatch(Session session, Consumer<Throwable> failed) {
    this.session = session;
    measuring = new Latest(failed);
    wait.setOnFinished(event -> measure());
  }

  /** Called once the window shows, so that measuring does not slow its opening. */
  public void start() {
    if (!started) {
      started = true;
      session.watch(now -> CurveKey.of(now.moment())).subscribe(key -> changed());
    }
  }

  /** Measures these first, in place of any that were asked for before. */
  public void alsoMeasure(List<CurveKey> keys) {
    if (!keys.equals(others)) {
      others = keys;
      changed();
    }
  }

  void close() {
    wait.stop();
    measuring.close();
  }

  private void changed() {
    measuring.cancel();
    wait.playFromStart();
  }

  private void measure() {
    List<CurveKey> keys =
        Stream.concat(others.stream(), Stream.of(CurveKey.of(session.moment())))
            .distinct()
            .toList();
    // One core is left for the run and its views.
    int threads = Math.max(1, Ensemble.cores() - 1);
    measuring.replaceWith(
        deliver -> {
          Consumer<Curve> show =
              curve -> deliver.accept(() -> session.changeFindings(now -> now.with(curve)));
          keys.forEach(key -> show.accept(Curves.measure(key, threads, show)));
        });
  }
}
