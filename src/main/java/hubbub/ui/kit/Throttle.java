package hubbub.ui.kit;

import javafx.animation.PauseTransition;
import javafx.beans.Observable;
import javafx.util.Duration;

/** Keeps text readable: runs an action a few times a second while a value keeps changing. */
public final class Throttle {
  private Throttle() {}

  /** Runs the action now, and then soon after each change. */
  public static void follow(Observable value, Runnable action) {
    PauseTransition wait = new PauseTransition(Duration.millis(200));
    wait.setOnFinished(event -> action.run());
    value.addListener(source -> wait.play());
    action.run();
  }
}
