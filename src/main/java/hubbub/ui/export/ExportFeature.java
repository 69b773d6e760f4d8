package hubbub.ui.export;

import hubbub.text.Texts;
import hubbub.ui.shell.Feature;
import hubbub.ui.shell.Menus.Group;
import hubbub.ui.shell.Shell;
import javafx.scene.control.Menu;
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
    shell
        .command(Group.EXPERIMENT_MOVIES, "export.menu.record", "Shortcut+R", recorder::toggle)
        .textProperty()
        .bind(recorder.actionText());
    shell.command(
        Group.EXPERIMENT_MOVIES, "export.menu.past", "Shortcut+Shift+R", studio::offerPast);
    shell.command(
        Group.EXPERIMENT_MOVIES,
        "export.menu.script",
        "Shortcut+Shift+M",
        () -> editScript(shell, studio));
    shell
        .command(Group.EXPERIMENT_MOVIES, "export.menu.again", recorder::offerLast)
        .disableProperty()
        .bind(recorder.hasNothing());
    shell.command(Group.FILE_EXPORT, "export.menu.figure", "Shortcut+E", figures::offer);
    figures.keepFilled(
        shell.menus().add(Group.FILE_EXPORT, new Menu(Texts.get("export.menu.copy"))));
    shell.closing().waitFor(() -> studio.finishBeforeClosing(recorder.unsaved()));
  }

  private void editScript(Shell shell, MovieExport studio) {
    if (editor == null) {
      editor = new ScriptEditor(shell, studio);
    }
    editor.show();
  }
}
