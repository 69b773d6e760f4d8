package hubbub.ui.importing;

import hubbub.files.graphs.GraphFile;
import hubbub.files.graphs.GraphFileException;
import hubbub.files.graphs.ReadOptions;
import hubbub.files.graphs.export.GraphExport;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.FileFilters;
import hubbub.ui.shell.Feature;
import hubbub.ui.shell.Jobs;
import hubbub.ui.shell.Menus.Group;
import hubbub.ui.shell.Shell;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.stage.FileChooser.ExtensionFilter;

/** Opening a network file through its preview, and exporting the present network. */
public final class ImportFeature implements Feature {
  private static final String EXTENSIONS =
      "csv tsv txt dat edges edgelist ncol adjlist graphml graphmlz xml gexf gml net paj dot gv mtx"
          + " xgmml sif tgf json cyjs dl dgs xlsx xlsm mat npy npz zip tar tgz gz bz2";

  @Override
  public void install(Shell shell) {
    shell.documents().setFallbackOpener(file -> open(shell, file));
    shell.command(Group.FILE_OPEN, "importing.open", "Shortcut+Shift+O", () -> choose(shell));
    Menu export = new Menu(Texts.get("importing.export"));
    for (GraphExport format : GraphExport.values()) {
      export
          .getItems()
          .add(
              Controls.item(
                  Texts.get("importing.export." + format.extension()),
                  () -> NetworkExport.chooseAndWrite(shell, format)));
    }
    shell.menus().add(Group.FILE_EXPORT, export);
  }

  private static void choose(Shell shell) {
    ExtensionFilter known =
        new ExtensionFilter(
            Texts.get("importing.network-files"),
            Stream.of(EXTENSIONS.split(" ")).map("*."::concat).toList());

    shell
        .documents()
        .chooseToOpen(Texts.get("importing.open-title"), FileFilters.all(), known)
        .ifPresent(shell.documents()::open);
  }

  private static void open(Shell shell, Path path) {
    shell.run(
        Texts.get("importing.reading", path.getFileName()),
        progress -> read(path, progress),
        file -> new PreviewDialog(shell, path, file.orElse(null)).show());
  }

  /** Empty where the file is refused, but one of the preview's settings may yet read it. */
  private static Optional<GraphFile> read(Path path, Jobs.Progress progress) {
    try {
      return Optional.of(GraphFile.read(path, ReadOptions.DETECT, progress::reached));
    } catch (GraphFileException refusal) {
      if (refusal.setting().isEmpty()) {
        throw refusal;
      }
      return Optional.empty();
    }
  }
}
