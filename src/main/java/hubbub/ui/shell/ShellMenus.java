package hubbub.ui.shell;

import hubbub.ui.shell.Menus.Group;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.TitledPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;

/** The menu items and keys of the frame itself: playback, tabs, theme and quitting. */
public final class ShellMenus implements Feature {
  @Override
  public void install(Shell shell) {
    Menus menus = shell.menus();
    Playback playback = new Playback(shell);
    shell.command(Group.FILE_QUIT, "shell.quit", "Shortcut+Q", shell::close);
    shell.command(Group.EXPERIMENT_PLAY, "shell.play", "Space", playback::toggle);
    shell.command(Group.EXPERIMENT_PLAY, "shell.step", "S", playback::step);
    shell.command(Group.EXPERIMENT_PLAY, "shell.slower", "Comma", () -> playback.changeSpeed(-1));
    shell.command(Group.EXPERIMENT_PLAY, "shell.faster", "Period", () -> playback.changeSpeed(1));
    List<String> keys = List.of("R", "N", "Shift+R", "Shortcut+Home");
    List<MenuItem> restarts = playback.restartItems();
    for (int index = 0; index < keys.size(); index++) {
      menus
          .add(Group.EXPERIMENT_RESTART, restarts.get(index))
          .setAccelerator(KeyCombination.valueOf(keys.get(index)));
    }
    int digit = 1;
    for (Tab tab : Tab.values()) {
      menus.add(
          Group.VIEW_TABS, tab.title(), "Shortcut+" + digit++, () -> shell.tabProperty().set(tab));
    }
    shell.command(Group.VIEW_WINDOW, "shell.theme", "D", () -> Look.toggle(shell.session()));
    shell.stage().getScene().addEventFilter(KeyEvent.KEY_PRESSED, event -> space(event, playback));
  }

  // Space plays and pauses, unless the user has tabbed to a control that it operates.
  private static void space(KeyEvent event, Playback playback) {
    if (event.getCode() != KeyCode.SPACE || !(event.getTarget() instanceof Node target)) {
      return;
    }
    boolean pressable =
        target instanceof ButtonBase
            || target instanceof TitledPane
            || target instanceof ChoiceBox<?>
            || target instanceof ComboBoxBase<?>;
    if (target instanceof TextInputControl) {
      return;
    }
    if (!(pressable && target.isFocusVisible())) {
      playback.toggle();
      event.consume();
    }
  }
}
