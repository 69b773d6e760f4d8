package hubbub.export.movie;

import hubbub.dynamics.Ticks;
import hubbub.network.Layout;
import hubbub.network.Layouts;
import hubbub.network.Network;
import java.util.function.DoubleConsumer;
import java.util.function.LongConsumer;

/** The slow steps before a frame can be drawn, done so that they can be interrupted. */
final class Replay {
  private static final long STRIDE = Ticks.of(1);
  private static final long PATIENCE_NANOS = 500_000_000;

  private Replay() {}

  /** Tells its progress only once it has taken a noticeable time. */
  static void advance(long from, long to, LongConsumer goTo, DoubleConsumer progress)
      throws InterruptedException {
    long started = System.nanoTime();
    for (long tick = from + STRIDE; tick < to; tick += STRIDE) {
      checkInterrupt();
      goTo.accept(tick);
      if (System.nanoTime() - started > PATIENCE_NANOS) {
        progress.accept((double) (tick - from) / (double) (to - from));
      }
    }
    goTo.accept(to);
  }

  static Layout layOut(Network network) throws InterruptedException {
    Layout layout = Layouts.finished(network);
    checkInterrupt();
    return layout;
  }

  private static void checkInterrupt() throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
  }
}
