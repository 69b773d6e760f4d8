package hubbub.ui.teaching;

import hubbub.ui.live.CardHolder;
import hubbub.ui.shell.Menus.Group;
import hubbub.ui.shell.Shell;
import hubbub.ui.shell.Tab;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** Entering and leaving presentation mode. */
final class Presentation {
  private final Shell shell;
  private final Stage stage;
  private final LessonPlayer player;

  private @Nullable PresentationPage page;
  private @Nullable Clicker clicker;

  Presentation(Shell shell, LessonPlayer player) {
    this.shell = shell;
    this.player = player;
    stage = shell.stage();
  }

  void install() {
    shell.command(Group.VIEW_WINDOW, "present.enter", "F5", this::toggle);
    stage.getScene().addEventFilter(KeyEvent.KEY_PRESSED, this::intercept);

    stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
    stage.setFullScreenExitHint("");
    stage.fullScreenProperty().subscribe((before, full) -> leaveUnless(full));
    shell.tabProperty().subscribe((before, tab) -> leaveUnless(tab == Tab.LIVE));
  }

  private void toggle() {
    if (clicker != null) {
      leave();
      return;
    }
    shell.tabProperty().set(Tab.LIVE);
    if (page == null) {
      page = new PresentationPage(shell.session(), player, this::leave);
    }
    page.blankProperty().set(false);
    clicker = new Clicker(shell.session(), player, page.blankProperty());
    shell.showInstead(page.node());
    stage.getScene().getRoot().getStyleClass().add("presenting");
    page.node().requestFocus();
    stage.setFullScreen(true);
  }

  private void leaveUnless(boolean staying) {
    if (!staying) {
      leave();
    }
  }

  private void leave() {
    if (clicker != null) {
      clicker = null;
      shell.showInstead(null);
      stage.getScene().getRoot().getStyleClass().remove("presenting");
      stage.setFullScreen(false);
    }
  }

  // Clickers send F5 with or without Shift.
  private void intercept(KeyEvent event) {
    KeyCode key = event.getCode();
    if (key == KeyCode.ESCAPE && clicker != null && CardHolder.closeIn(stage.getScene())) {
      event.consume();
    } else if (key == KeyCode.F5
        || key == KeyCode.F11
        || (key == KeyCode.ESCAPE && clicker != null)) {
      toggle();
      event.consume();
    } else if (clicker != null && clicker.press(event)) {
      event.consume();
    }
  }
}
