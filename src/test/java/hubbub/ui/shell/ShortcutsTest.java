package hubbub.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.ui.WindowTest;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination.ModifierValue;
import javafx.scene.layout.Pane;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Presses real keys, for every shortcut that the menus and the help list. */
class ShortcutsTest extends WindowTest {
  /** These two are taken before the focused control sees them, and so bypass their items. */
  private static final Set<KeyCode> FILTERED = Set.of(KeyCode.SPACE, KeyCode.F5);

  private final List<String> fired = new CopyOnWriteArrayList<>();

  /** The shortcuts, whose items now only note that they fired. */
  private List<KeyCodeCombination> recordedShortcuts() {
    List<MenuItem> items = ask(() -> Shortcuts.keyed(shell.menus().bar().getMenus()).toList());
    assertThat(items)
        .extracting(MenuItem::getAccelerator)
        .hasSizeGreaterThan(30)
        .doesNotHaveDuplicates()
        // JavaFX takes a key's misspelt name for a character.
        .hasOnlyElementsOfType(KeyCodeCombination.class);
    act(
        () ->
            items.forEach(
                item -> {
                  item.disableProperty().unbind();
                  item.setDisable(false);
                  item.setOnAction(event -> fired.add(item.getAccelerator().getName()));
                }));
    return items.stream()
        .map(item -> (KeyCodeCombination) item.getAccelerator())
        .filter(keys -> !FILTERED.contains(keys.getCode()))
        .toList();
  }

  private void press(KeyCodeCombination keys) {
    List<KeyCode> codes = new ArrayList<>();
    if (keys.getShortcut() == ModifierValue.DOWN) {
      codes.add(KeyCode.SHORTCUT);
    }
    if (keys.getShift() == ModifierValue.DOWN) {
      codes.add(KeyCode.SHIFT);
    }
    if (keys.getAlt() == ModifierValue.DOWN) {
      codes.add(KeyCode.ALT);
    }
    codes.add(keys.getCode());
    robot.push(codes.toArray(KeyCode[]::new));
  }

  private void showOnly(Node node) {
    act(
        () -> {
          shell.showInstead(node);
          node.requestFocus();
        });
    await(node::isFocused);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void everyListedShortcutFiresOnce(boolean withMenuBar) {
    List<KeyCodeCombination> shortcuts = recordedShortcuts();
    if (!withMenuBar) {
      showOnly(new Pane());
    }
    shortcuts.forEach(this::press);
    await(() -> fired.contains(shortcuts.get(shortcuts.size() - 1).getName()));
    assertThat(fired).isEqualTo(shortcuts.stream().map(KeyCodeCombination::getName).toList());
  }

  @Test
  void aFieldKeepsItsOwnKeys() {
    recordedShortcuts();
    TextField field = new TextField();
    showOnly(field);
    robot.type(KeyCode.R, KeyCode.DIGIT1, KeyCode.X, KeyCode.BACK_SPACE);
    await(() -> field.getText().equals("r1"));
    robot.push(KeyCode.SHORTCUT, KeyCode.Z);
    await(() -> !field.getText().equals("r1"));
    robot.push(KeyCode.SHORTCUT, KeyCode.S);
    await(() -> !fired.isEmpty());
    assertThat(fired).containsExactly("Shortcut+S");
  }

  @Test
  void spacePlaysBackspaceRewindsAndF5Presents() {
    robot.type(KeyCode.SPACE);
    await(() -> session.moment().tick() > 0);
    robot.type(KeyCode.SPACE);
    await(() -> !session.playingProperty().get() && session.isSettled());
    long reached = ask(() -> session.moment().tick());
    robot.type(KeyCode.BACK_SPACE);
    await(() -> session.moment().tick() < reached);
    robot.type(KeyCode.F5);
    await(() -> shell.menus().bar().getScene() == null);
  }
}
