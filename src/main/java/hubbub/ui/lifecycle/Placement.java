package hubbub.ui.lifecycle;

import hubbub.files.settings.Settings;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;

/** Gives the window its remembered size, within the screen, in the middle of it. */
final class Placement {
  private static final double FIRST_SHARE = 0.85;
  private static final double LEAST_WIDTH = 1024;
  private static final double LEAST_HEIGHT = 620;
  private static final Duration OPENING = Duration.seconds(3);

  private final Stage stage;
  private final Rectangle2D screen = Screen.getPrimary().getVisualBounds();
  private final double leastWidth = Math.min(LEAST_WIDTH, screen.getWidth());
  private final double leastHeight = Math.min(LEAST_HEIGHT, screen.getHeight());
  private final Settings settings;

  Placement(Stage stage, Settings settings) {
    this.stage = stage;
    this.settings = settings;
  }

  void install() {
    place();
    stage.setMaximized(settings.maximized());
    // Under some window managers, GTK collapses a program's first window as its frame arrives.
    ChangeListener<Number> restore =
        (property, before, width) -> {
          if (width.doubleValue() < leastWidth / 2) {
            Platform.runLater(this::place);
          }
        };
    stage.widthProperty().addListener(restore);
    PauseTransition opening = new PauseTransition(OPENING);
    opening.setOnFinished(
        event -> {
          stage.widthProperty().removeListener(restore);
          stage.setMinWidth(leastWidth);
          stage.setMinHeight(leastHeight);
        });
    stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> opening.play());
  }

  private void place() {
    double width =
        settings.width() > 0 ? settings.width() : Math.max(1280, FIRST_SHARE * screen.getWidth());
    double height =
        settings.height() > 0 ? settings.height() : Math.max(720, FIRST_SHARE * screen.getHeight());
    stage.setWidth(Math.floor(Math.min(screen.getWidth(), Math.max(leastWidth, width))));
    stage.setHeight(Math.floor(Math.min(screen.getHeight(), Math.max(leastHeight, height))));
    stage.setX(screen.getMinX() + Math.floor((screen.getWidth() - stage.getWidth()) / 2));
    stage.setY(screen.getMinY() + Math.floor((screen.getHeight() - stage.getHeight()) / 2));
  }
}
