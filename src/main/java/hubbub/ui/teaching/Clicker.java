package hubbub.ui.teaching;

import hubbub.dynamics.Parameter;
import hubbub.experiment.sweep.NoiseLevel;
import hubbub.ui.session.Session;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyEvent;

/** A presenter's keys: they step through the open lesson, or else through the three noises. */
final class Clicker {

  private final Session session;
  private final LessonPlayer player;
  private final BooleanProperty blank;
  private boolean touring;

  Clicker(Session session, LessonPlayer player, BooleanProperty blank) {
    this.session = session;
    this.player = player;
    this.blank = blank;
  }

  /** Returns whether the key was one of the clicker's. */
  boolean press(KeyEvent event) {
    boolean typing = event.getTarget() instanceof TextInputControl && !blank.get();
    // A slider that was dragged gives the arrows back; one reached by Tab keeps them.
    boolean steering = typing || (event.getTarget() instanceof Node node && node.isFocusVisible());
    return switch (event.getCode()) {
      case PAGE_DOWN -> turn(true);
      case PAGE_UP -> turn(false);
      case RIGHT, DOWN -> !steering && turn(true);
      case LEFT, UP -> !steering && turn(false);
      case B, PERIOD -> !typing && !event.isShortcutDown() && toggleBlank();
      default -> false;
    };
  }

  private boolean toggleBlank() {
    blank.set(!blank.get());
    return true;
  }

  private boolean turn(boolean forward) {
    if (blank.get()) {
      blank.set(false);
    } else if (player.place().isEmpty()) {
      session.set(Parameter.Q, forward ? nextNoise() : previousNoise());
      session.playingProperty().set(true);
      touring = true;
    } else if (forward) {
      player.forward();
    } else {
      player.back();
    }
    return true;
  }

  // The story starts with weak noise, wherever q happens to be.
  private double nextNoise() {
    return noises()
        .filter(q -> !touring || q > session.parameters().q())
        .min()
        .orElse(NoiseLevel.WEAK.q);
  }

  private double previousNoise() {
    return noises().filter(q -> q < session.parameters().q()).max().orElse(NoiseLevel.WEAK.q);
  }

  private static DoubleStream noises() {
    return Stream.of(NoiseLevel.values()).mapToDouble(level -> level.q);
  }
}
