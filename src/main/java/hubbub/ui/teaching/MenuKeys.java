package hubbub.ui.teaching;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.input.KeyEvent;

/** The keys that the menus' items carry. */
final class MenuKeys {
  private MenuKeys() {}

  /** The items that have a key, in order, those of submenus included. */
  static Stream<MenuItem> keyed(List<? extends MenuItem> items) {
    return items.stream()
        .flatMap(item -> item instanceof Menu menu ? keyed(menu.getItems()) : Stream.of(item))
        .filter(item -> item.getAccelerator() != null);
  }

  /** Does what the bar would do for a key, and returns whether it had an item for it. */
  static boolean fire(MenuBar bar, KeyEvent event) {
    Optional<MenuItem> match =
        keyed(bar.getMenus())
            .filter(item -> !item.isDisable() && item.getAccelerator().match(event))
            .findFirst();
    match.ifPresent(
        item -> {
          if (item instanceof CheckMenuItem check) {
            check.setSelected(!check.isSelected());
          } else if (item instanceof RadioMenuItem radio) {
            radio.setSelected(true);
          }
          item.fire();
        });
    return match.isPresent();
  }
}
