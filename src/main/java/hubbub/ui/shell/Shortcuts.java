package hubbub.ui.shell;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Scene;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.input.KeyEvent;

/**
 * Fires the menus' items by their keys. JavaFX does so only while it draws the menu bar in the
 * scene, which it does not while presenting.
 */
public final class Shortcuts {
  private Shortcuts() {}

  /** A key that the focused control has used, such as a letter typed in a field, never arrives. */
  static void install(Scene scene, List<Menu> menus) {
    scene.addEventHandler(
        KeyEvent.KEY_PRESSED,
        event ->
            keyed(menus)
                .filter(item -> !item.isDisable() && item.getAccelerator().match(event))
                .findFirst()
                .ifPresent(
                    item -> {
                      // Or the menu bar would fire it again.
                      event.consume();
                      fire(item);
                    }));
  }

  /** The items that have a key, in order, those of submenus included. */
  public static Stream<MenuItem> keyed(List<? extends MenuItem> items) {
    return items.stream()
        .flatMap(item -> item instanceof Menu menu ? keyed(menu.getItems()) : Stream.of(item))
        .filter(item -> item.getAccelerator() != null);
  }

  private static void fire(MenuItem item) {
    if (item instanceof CheckMenuItem check) {
      check.setSelected(!check.isSelected());
    } else if (item instanceof RadioMenuItem radio) {
      radio.setSelected(true);
    }
    item.fire();
  }
}
