package hubbub.ui.resonance;

import hubbub.experiment.sweep.Sweep;
import hubbub.experiment.sweep.SweepProgress;
import hubbub.experiment.sweep.Sweeper;
import hubbub.picture.sweep.SweepPicture.Layer;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** One sweep on the board, with the threads that measure it. */
final class RunningSweep {
  private Layer layer;
  private @Nullable Sweeper sweeper;

  RunningSweep(Layer layer) {
    this.layer = layer;
  }

  Layer layer() {
    return layer;
  }

  Sweep sweep() {
    return layer.sweep();
  }

  boolean isComplete() {
    return layer.result().isComplete();
  }

  void run(int threads) {
    if (sweeper != null) {
      sweeper.goOn();
    } else if (!isComplete()) {
      sweeper = Sweeper.start(layer.result(), Sweeper.Order.TOGETHER, threads);
    }
  }

  /** Takes in what has been measured since. */
  void poll(boolean spareOneCore) {
    Sweeper polled = sweeper;
    if (polled != null) {
      // A sweeper that has failed throws here, and is dropped.
      sweeper = null;
      layer = new Layer(polled.result(), layer.prediction());
      polled.spareOneCore(spareOneCore);
      sweeper = isComplete() ? null : polled;
    }
  }

  SweepProgress progress() {
    return sweeper == null
        ? new SweepProgress(isComplete() ? 1 : 0, Duration.ZERO)
        : sweeper.progress();
  }

  void stop() {
    if (sweeper != null) {
      sweeper.close();
    }
  }

  /** Stops, and frees the memory of the points under way. */
  void retire() {
    stop();
    sweeper = null;
  }
}
