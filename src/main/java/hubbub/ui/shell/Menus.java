package hubbub.ui.shell;

import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;

/**
 * The menu bar. Features add items to its groups, which keep their order.
 *
 * <p>It is inside the window on macOS too. There JavaFX 21 hands the system's menu bar even the
 * keys that a control has used, so Cmd+Z in a field would also undo in the experiment.
 */
public final class Menus {
  private final MenuBar bar = new MenuBar();
  private final Map<String, Menu> menus = new LinkedHashMap<>();
  private final Map<Group, List<MenuItem>> items = new EnumMap<>(Group.class);

  public enum Group {
    FILE_OPEN("file"),
    FILE_SAVE("file"),
    FILE_EXPORT("file"),
    FILE_QUIT("file"),
    EDIT_UNDO("edit"),
    EDIT_OTHER("edit"),
    EXPERIMENT_PLAY("experiment"),
    EXPERIMENT_RESTART("experiment"),
    EXPERIMENT_DISTURB("experiment"),
    EXPERIMENT_TOOLS("experiment"),
    EXPERIMENT_MOVIES("experiment"),
    VIEW_TABS("view"),
    VIEW_STYLE("view"),
    VIEW_ZOOM("view"),
    VIEW_WINDOW("view"),
    LESSONS("lessons"),
    LESSONS_OWN("lessons"),
    HELP("help");

    private final String menu;

    Group(String menu) {
      this.menu = menu;
    }
  }

  Menus() {

    for (Group group : Group.values()) {
      menus.computeIfAbsent(group.menu, id -> new Menu(Texts.get("shell.menu." + id)));
    }
    bar.getMenus().setAll(menus.values());
  }

  public MenuBar bar() {
    return bar;
  }

  public MenuItem add(Group group, String text, Runnable action) {
    return add(group, Controls.item(text, action));
  }

  /** With keys such as "Shortcut+S". Plain letters do not fire while the user types in a field. */
  public MenuItem add(Group group, String text, String keys, Runnable action) {
    MenuItem item = add(group, text, action);
    item.setAccelerator(KeyCombination.valueOf(keys));
    return item;
  }

  public <I extends MenuItem> I add(Group group, I item) {
    List<MenuItem> own = items.computeIfAbsent(group, unused -> new ArrayList<>());
    List<MenuItem> shown = Objects.requireNonNull(menus.get(group.menu)).getItems();
    own.add(item);
    List<MenuItem> all = new ArrayList<>();
    items.forEach(
        (other, members) -> {
          if (other.menu.equals(group.menu)) {
            if (!all.isEmpty()) {
              all.add(new SeparatorMenuItem());
            }
            all.addAll(members);
          }
        });
    shown.clear();
    shown.addAll(all);
    return item;
  }
}
