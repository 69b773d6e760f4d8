package hubbub.ui.scenarios;

import hubbub.files.scenario.ScenarioFile;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.session.Session;
import hubbub.ui.shell.Documents;
import hubbub.ui.shell.Feature;
import hubbub.ui.shell.Menus;
import hubbub.ui.shell.Menus.Group;
import hubbub.ui.shell.Shell;
import hubbub.ui.unsaved.UnsavedFeature;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Menu;
import javafx.scene.control.SeparatorMenuItem;

/** The File menu's scenarios and data. */
public final class ScenarioFeature implements Feature {
  private static final int LONGEST_FOLDER = 44;
  private final UnsavedFeature unsaved;

  public ScenarioFeature(UnsavedFeature unsaved) {
    this.unsaved = unsaved;
  }

  @Override
  public void install(Shell shell) {
    Menus menus = shell.menus();
    Session session = shell.session();

    ScenarioDocument document = new ScenarioDocument(shell, unsaved);
    document.follow();
    shell.documents().addOpener(ScenarioFile::isScenario, document::open);
    shell.command(Group.FILE_OPEN, "scenarios.open", "Shortcut+O", document::chooseAndOpen);
    menus.add(Group.FILE_OPEN, recentFiles(shell.documents()));
    shell.command(Group.FILE_SAVE, "scenarios.save", "Shortcut+S", document::save);
    shell.command(
        Group.FILE_SAVE,
        "scenarios.save-as",
        "Shortcut+Shift+S",
        () -> document.saveAs(session.copy()));
    shell.command(Group.FILE_EXPORT, "scenarios.data", new DataExport(shell)::start);
    shell
        .command(
            Group.EXPERIMENT_RESTART,
            "scenarios.jump",
            "Shortcut+End",
            () -> {
              session.playingProperty().set(false);
              session.seek(session.openedProperty().get().length());
            })
        .disableProperty()
        .bind(session.openedProperty().map(opened -> opened.length() == 0));
  }

  private static Menu recentFiles(Documents documents) {
    Menu menu = new Menu(Texts.get("scenarios.recent"));
    Runnable fill =
        () -> {
          List<Path> files = documents.recent();
          menu.setDisable(files.isEmpty());
          menu.getItems().clear();
          files.forEach(
              file -> menu.getItems().add(Controls.item(label(file), () -> documents.open(file))));
          menu.getItems().add(new SeparatorMenuItem());
          menu.getItems().add(Controls.item(Texts.get("scenarios.recent.clear"), files::clear));
        };
    documents.recent().subscribe(fill);
    fill.run();
    return menu;
  }

  private static String label(Path file) {
    String folder = String.valueOf(file.getParent());
    int excess = folder.length() - LONGEST_FOLDER;
    return Texts.get(
        "scenarios.recent.item",
        file.getFileName(),
        excess > 0 ? "…" + folder.substring(excess) : folder);
  }
}
