package hubbub.ui.export;

import hubbub.text.Texts;
import hubbub.ui.shell.Feature;
import hubbub.ui.shell.Menus.Group;
import hubbub.ui.shell.Shell;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import org.jspecify.annotations.Nullable;

/** Movies and figures: the Record button, and their menu items. */
public final class ExportFeature implements Feature {
  private @Nullable ScriptEditor editor;

  @Override
  public void install(Shell shell) {
    ExportFolders places = new ExportFolders();
    MovieExport studio = new MovieExport(shell, places);
    Recorder recorder = new Recorder(shell, studio);
    FigureExport figures = new FigureExport(shell, places);

    shell.toolbar().add(recorder.button());
    MenuItem record = add(shell, Group.EXPERIMENT_MOVIES, "record", "Shortcut+R", recorder::toggle);
    record.textProperty().bind(recorder.actionText());
    add(shell, Group.EXPERIMENT_MOVIES, "past", "Shortcut+Shift+R", studio::offerPast);
    add(
        shell,
        Group.EXPERIMENT_MOVIES,
        "script",
        "Shortcut+Shift+M",
        () -> editScript(shell, studio));
    shell
        .menus()
        .add(Group.EXPERIMENT_MOVIES, Texts.get("export.menu.again"), recorder::offerLast)
        .disableProperty()
        .bind(recorder.hasNothing());
    add(shell, Group.FILE_EXPORT, "figure", "Shortcut+E", figures::offer);
    figures.keepFilled(
        shell.menus().add(Group.FILE_EXPORT, new Menu(Texts.get("export.menu.copy"))));
    shell.onClosing(() -> studio.finishBeforeClosing(recorder.unsaved()));
  }

  private void editScript(Shell shell, MovieExport studio) {
    if (editor == null) {
      editor = new ScriptEditor(shell, studio);
    }
    editor.show();
  }

  private static MenuItem add(Shell shell, Group group, String id, String keys, Runnable action) {
    return shell.menus().add(group, Texts.get("export.menu." + id), keys, action);
  }
}
