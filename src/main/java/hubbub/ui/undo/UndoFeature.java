package hubbub.ui.undo;

import hubbub.ui.kit.UndoStack;
import hubbub.ui.shell.Feature;
import hubbub.ui.shell.Menus;
import hubbub.ui.shell.Shell;
import javafx.scene.input.KeyCombination;

/** The Edit menu's Undo and Redo. */
public final class UndoFeature implements Feature {
  @Override
  public void install(Shell shell) {
    EditHistory history = new EditHistory(shell.session());
    history.follow();
    shell.menus().add(Menus.Group.EDIT_UNDO, history.item(UndoStack.Direction.UNDO, "Shortcut+Z"));
    shell
        .menus()
        .add(Menus.Group.EDIT_UNDO, history.item(UndoStack.Direction.REDO, "Shortcut+Shift+Z"));
    shell
        .stage()
        .getScene()
        .getAccelerators()
        .put(KeyCombination.valueOf("Shortcut+Y"), () -> history.request(UndoStack.Direction.REDO));
  }
}
