package hubbub.ui.resonance;

import hubbub.experiment.sweep.Sweep;
import hubbub.experiment.sweep.SweepProgress;
import hubbub.experiment.sweep.SweepResult;
import hubbub.experiment.sweep.Sweeper;
import hubbub.picture.sweep.SweepPicture;
import hubbub.picture.sweep.SweepPicture.Layer;
import hubbub.text.Texts;
import hubbub.ui.shell.Jobs;
import hubbub.ui.shell.Shell;
import hubbub.ui.shell.Tab;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** The sweeps that the tab shows: the present ones, running or not, and those kept to compare. */
final class SweepTabModel {
  static final int MOST_KEPT = 5;

  private final Shell shell;
  private final List<RunningSweep> kept = new ArrayList<>();
  private final List<Runnable> listeners = new ArrayList<>();
  private final Timeline polling = new Timeline(new KeyFrame(Duration.millis(300), tick -> poll()));
  private List<RunningSweep> present = List.of();
  private Jobs.@Nullable Job preparing;

  SweepTabModel(Shell shell) {
    this.shell = shell;
    polling.setCycleCount(Animation.INDEFINITE);
  }

  void onChange(Runnable listener) {
    listeners.add(listener);
  }

  /** Measures these sweeps, going on with any of them that is on the board already. */
  void run(List<Sweep> sweeps) {
    stop();
    List<RunningSweep> known =
        traces().filter(trace -> trace.layer().result().canResume()).toList();
    preparing =
        shell.run(
            Texts.get("resonance.preparing"),
            progress -> sweeps.stream().map(sweep -> trace(sweep, known)).toList(),
            this::begin);
  }

  private static RunningSweep trace(Sweep sweep, List<RunningSweep> known) {
    return known.stream()
        .filter(trace -> trace.sweep().equals(sweep))
        .findFirst()
        .orElseGet(() -> new RunningSweep(Layer.of(SweepResult.empty(sweep))));
  }

  private void begin(List<RunningSweep> traces) {
    replace(traces);
    present.forEach(trace -> trace.run(Math.max(1, Sweeper.cores() / traces.size())));
    polling.play();
    poll();
  }

  /** Shows a sweep as it is, without going on. */
  void show(Layer layer) {
    stop();
    replace(List.of(new RunningSweep(layer)));
    changed();
  }

  private void replace(List<RunningSweep> traces) {
    present.stream().filter(trace -> !traces.contains(trace)).forEach(RunningSweep::retire);
    present = traces;
  }

  void stop() {
    if (preparing != null) {
      preparing.cancel().run();
      preparing = null;
    }
    polling.stop();
    present.forEach(RunningSweep::stop);
    changed();
  }

  private void poll() {
    try {
      present.forEach(trace -> trace.poll(shell.tabProperty().get() != Tab.RESONANCE));
    } catch (RuntimeException | OutOfMemoryError failure) {
      stop();
      shell.messages().report(failure);
    }
    if (isComplete()) {
      polling.stop();
    }
    changed();
  }

  boolean isRunning() {
    return polling.getStatus() == Animation.Status.RUNNING;
  }

  boolean isComplete() {
    return present.stream().allMatch(RunningSweep::isComplete);
  }

  /** That of the sweep that lags most. */
  Optional<SweepProgress> progress() {
    return present.stream()
        .map(RunningSweep::progress)
        .min(Comparator.comparingDouble(SweepProgress::fraction));
  }

  List<Layer> present() {
    return present.stream().map(RunningSweep::layer).toList();
  }

  Optional<SweepPicture> picture() {
    List<Layer> layers = traces().map(RunningSweep::layer).toList();
    return present.isEmpty()
        ? Optional.empty()
        : Optional.of(new SweepPicture(layers.get(0), layers.subList(1, layers.size())));
  }

  List<RunningSweep> kept() {
    return List.copyOf(kept);
  }

  boolean canKeep() {
    long wanted = traces().count();
    return wanted > kept.size() && wanted <= MOST_KEPT;
  }

  void keep() {
    present.stream().filter(trace -> !kept.contains(trace)).forEach(kept::add);
    changed();
  }

  void forget(List<RunningSweep> traces) {
    kept.removeAll(traces);
    changed();
  }

  private Stream<RunningSweep> traces() {
    return Stream.concat(present.stream(), kept.stream()).distinct();
  }

  private void changed() {
    listeners.forEach(Runnable::run);
  }
}
