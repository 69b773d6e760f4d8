package hubbub.ui.kit;

import atlantafx.base.controls.Notification;
import atlantafx.base.theme.Styles;
import hubbub.text.BadInputException;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.controlsfx.control.NotificationPane;
import org.controlsfx.control.action.Action;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Short messages in a corner of the window, which never stop the run. */
public final class Messages {
  private static final int MOST = 3;

  private final VBox stack = new VBox(8);
  private final NotificationPane offers = new NotificationPane();
  private final PauseTransition offerStays = new PauseTransition();

  public Messages() {
    offers.setShowFromTop(false);
    offerStays.setOnFinished(event -> offers.hide());
    stack.setId("messages");
    stack.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
    stack.setPickOnBounds(false);
    StackPane.setAlignment(stack, Pos.BOTTOM_RIGHT);
    StackPane.setMargin(stack, new Insets(12, 12, 40, 12));
  }

  public Node node() {
    return stack;
  }

  /** The window's content, inside the pane that shows offers over it. */
  public Node offers(Node content) {
    offers.setContent(content);
    return offers;
  }

  /** A notice with a button, which stays until it is used, closed or replaced. */
  public void offer(String text, String button, Runnable action) {
    offerStays.stop();
    offers.show(
        text,
        null,
        new Action(
            button,
            event -> {
              offers.hide();
              action.run();
            }));
  }

  /** An offer that goes away by itself. */
  public void offer(String text, String button, Runnable action, Duration stay) {
    offer(text, button, action);
    offerStays.setDuration(stay);
    offerStays.playFromStart();
  }

  /** News, which goes away by itself. */
  public void tell(String text) {
    show(text, Feather.INFO, Styles.ACCENT, 5);
  }

  /** Why something could not be done. It stays for longer. */
  public void refuse(String text) {
    show(text, Feather.ALERT_TRIANGLE, Styles.DANGER, 30);
  }

  /** From any thread: shows bad input as a refusal, and hands on anything else as unexpected. */
  public void report(Throwable failure) {
    Platform.runLater(
        () -> {
          if (failure instanceof BadInputException) {
            refuse(String.valueOf(failure.getMessage()));
          } else {
            Thread thread = Thread.currentThread();
            thread.getUncaughtExceptionHandler().uncaughtException(thread, failure);
          }
        });
  }

  private void show(String text, Feather icon, String style, double seconds) {
    Notification note = new Notification(text, new FontIcon(icon));
    note.getStyleClass().add(style);
    note.setAccessibleText(text);
    note.setPrefWidth(440);
    note.setOnClose(event -> stack.getChildren().remove(note));
    stack.getChildren().removeIf(other -> text.equals(other.getAccessibleText()));
    if (stack.getChildren().size() == MOST) {
      stack.getChildren().remove(0);
    }
    stack.getChildren().add(note);
    PauseTransition stay = new PauseTransition(Duration.seconds(seconds + text.length() / 20.0));
    stay.setOnFinished(event -> stack.getChildren().remove(note));
    stay.play();
  }
}
