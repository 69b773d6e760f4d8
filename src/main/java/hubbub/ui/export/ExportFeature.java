package hubbub.ui.export;

import hubbub.files.unsaved.KeptWork;
import hubbub.text.Texts;
import hubbub.ui.shell.Feature;
import hubbub.ui.shell.Menus.Group;
import hubbub.ui.shell.Shell;
import hubbub.ui.unsaved.Keeper;
import hubbub.ui.unsaved.UnsavedFeature;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javafx.scene.control.Menu;
import org.jspecify.annotations.Nullable;

/** Movies and figures: the Record button, and their menu items. */
public final class ExportFeature implements Feature {
  private final UnsavedFeature unsaved;
  private @Nullable Supplier<ScriptEditor> newEditor;
  private @Nullable ScriptEditor editor;

  public ExportFeature(UnsavedFeature unsaved) {
    this.unsaved = unsaved;
  }

  @Override
  public void install(Shell shell) {
    ExportFolders places = new ExportFolders(shell.documents().exportFolder());
    MovieExport studio = new MovieExport(shell, places);
    Recorder recorder = new Recorder(shell, studio, unsaved);
    Keeper<ScriptDraft> scripts =
        unsaved.keeper(
            KeptWork.Kind.SCRIPT,
            new ScriptDraft.Format(),
            (id, draft) -> editor().recover(id, draft));
    newEditor = () -> new ScriptEditor(shell, studio, scripts);
    FigureExport figures = new FigureExport(shell, places);

    shell.toolbar().add(recorder.button());
    shell
        .command(Group.EXPERIMENT_MOVIES, "export.menu.record", "Shortcut+R", recorder::toggle)
        .textProperty()
        .bind(recorder.actionText());
    shell.command(
        Group.EXPERIMENT_MOVIES, "export.menu.past", "Shortcut+Shift+R", studio::offerPast);
    shell.command(
        Group.EXPERIMENT_MOVIES, "export.menu.script", "Shortcut+Shift+M", () -> editor().show());
    shell
        .command(Group.EXPERIMENT_MOVIES, "export.menu.again", recorder::offerLast)
        .disableProperty()
        .bind(recorder.hasNothing());
    shell.command(Group.FILE_EXPORT, "export.menu.figure", "Shortcut+E", figures::offer);
    figures.keepFilled(
        shell.menus().add(Group.FILE_EXPORT, new Menu(Texts.get("export.menu.copy"))));
    shell.closing().waitFor(studio::finishRunning);
    shell
        .closing()
        .waitFor(
            () ->
                recorder
                    .unsaved()
                    .map(studio::saveBeforeClosing)
                    .orElse(CompletableFuture.completedFuture(true)));
  }

  private ScriptEditor editor() {
    if (editor == null) {
      editor = Objects.requireNonNull(newEditor).get();
    }
    return editor;
  }
}
