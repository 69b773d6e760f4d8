package hubbub.ui.kit;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/**
 * Hands the newest value from another thread to the JavaFX thread once a pulse. Idle, it sleeps.
 */
public final class Pulse<T> {
  private static final int IDLE_PULSES = 20;

  private final AtomicReference<@Nullable T> newest = new AtomicReference<>();
  private final AtomicBoolean awake = new AtomicBoolean();
  private final Consumer<T> receiver;
  private final AnimationTimer timer =
      new AnimationTimer() {
        @Override
        public void handle(long now) {
          beat();
        }
      };
  private int idle;

  public Pulse(Consumer<T> receiver) {
    this.receiver = receiver;
  }

  /** From any thread. */
  public void offer(T value) {
    newest.set(value);
    if (awake.compareAndSet(false, true)) {
      Platform.runLater(
          () -> {
            timer.start();
            beat();
          });
    }
  }

  private void beat() {
    T value = newest.getAndSet(null);
    if (value != null) {
      idle = 0;
      receiver.accept(value);
    } else if (++idle > IDLE_PULSES) {
      awake.set(false);
      // A value offered just now may have seen the pulse awake.
      if (newest.get() == null || !awake.compareAndSet(false, true)) {
        timer.stop();
      }
    }
  }
}
