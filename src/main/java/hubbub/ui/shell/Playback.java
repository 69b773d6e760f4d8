package hubbub.ui.shell;

import hubbub.dynamics.Start;
import hubbub.dynamics.Ticks;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.session.Session;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import javafx.scene.control.MenuItem;

/** The commands that play the live run, shared by the tool bar and the menu. */
record Playback(Shell shell, Session session) {
  static final double SLOWEST = 0.1;
  static final double FASTEST = 1000;

  private static final double[] SPEEDS = {
    SLOWEST, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100, 200, 500, FASTEST, Double.POSITIVE_INFINITY
  };

  Playback(Shell shell) {
    this(shell, shell.session());
  }

  void toggle() {
    boolean busy = session.playingProperty().get() || session.status().isSeeking();
    // Pausing is what gives up a seek, even one that began while paused.
    session.playingProperty().set(true);
    session.playingProperty().set(!busy);
  }

  /** A twentieth of a second of playback, so that steps are finer in slow motion. */
  void step() {
    shell.move(Math.max(1, Ticks.of(Math.min(FASTEST, session.view().speed()) / 20)));
  }

  void restart() {
    session.restart(Start.RANDOM, session.moment().scenario().seed());
  }

  List<MenuItem> restartItems() {
    return List.of(
        item("shell.restart.same", this::restart),
        item(
            "shell.restart.new",
            () -> session.restart(Start.RANDOM, ThreadLocalRandom.current().nextInt(2, 1_000_000))),
        item(
            "shell.restart.synchronized",
            () -> session.restart(Start.SYNCHRONIZED, session.moment().scenario().seed())),
        item("shell.restart.replay", shell::replay));
  }

  static int notches() {
    return SPEEDS.length - 1;
  }

  /** The first of the slider's notches that is at least as fast. */
  static int notch(double speed) {
    int notch = 0;
    while (SPEEDS[notch] < speed) {
      notch++;
    }
    return notch;
  }

  void setNotch(int notch) {
    session.changeView(view -> view.withSpeed(SPEEDS[Math.max(0, Math.min(notches(), notch))]));
  }

  void changeSpeed(int notches) {
    setNotch(notch(session.view().speed()) + notches);
  }

  private static MenuItem item(String key, Runnable action) {
    return Controls.item(Texts.get(key), action);
  }
}
