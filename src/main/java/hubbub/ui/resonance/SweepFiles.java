package hubbub.ui.resonance;

import hubbub.experiment.Experiment;
import hubbub.experiment.sweep.SweepResult;
import hubbub.export.figure.Figures;
import hubbub.files.scenario.ScenarioFile;
import hubbub.files.sweep.SweepFolder;
import hubbub.files.sweep.SweepTables;
import hubbub.picture.Theme;
import hubbub.picture.sweep.SweepPicture;
import hubbub.picture.sweep.SweepPicture.Layer;
import hubbub.text.BadInputException;
import hubbub.text.Texts;
import hubbub.ui.shell.Documents;
import hubbub.ui.shell.Shell;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.stage.FileChooser.ExtensionFilter;

/** Saves, exports and opens the board's sweeps. */
final class SweepFiles {
  private final Shell shell;
  private final SweepTabModel board;
  private final Consumer<Layer> opened;

  SweepFiles(Shell shell, SweepTabModel board, Consumer<Layer> opened) {
    this.shell = shell;
    this.board = board;
    this.opened = opened;
  }

  void chooseToOpen() {
    ExtensionFilter saved = new ExtensionFilter(Texts.get("resonance.saved-sweeps"), "*.json");
    shell.documents().chooseToOpen(Texts.get("resonance.open.title"), saved).ifPresent(this::open);
  }

  void open(Path path) {
    shell.run(
        Texts.get("resonance.opening"), progress -> Layer.of(SweepFolder.at(path).read()), opened);
  }

  void chooseToSave() {
    shell.documents().chooseFolder(Texts.get("resonance.save.title")).ifPresent(this::saveUnder);
  }

  /** Each present sweep gets a folder of its own, so that nothing in the parent is replaced. */
  private void saveUnder(Path parent) {
    List<Layer> present = board.present();
    List<Layer> shown = board.picture().map(SweepPicture::layers).orElse(List.of());
    Theme theme = shell.session().theme();
    shell
        .jobs()
        .save(
            Texts.get("resonance.saving"),
            progress -> present.stream().map(layer -> save(layer, shown, theme, parent)).toList(),
            folders ->
                shell.messages().tell(Texts.get("resonance.saved", String.join(", ", folders))));
  }

  static String save(Layer layer, List<Layer> shown, Theme theme, Path parent) {
    SweepFolder folder = new SweepFolder(parent.resolve(name(layer)));
    for (int number = 2; !isFree(folder, layer.result()); number++) {
      folder = new SweepFolder(parent.resolve(name(layer) + "-" + number));
    }
    folder.prepare();
    folder.save(layer.result(), layer.prediction());
    List<Layer> behind = new ArrayList<>(shown);
    behind.remove(layer);
    for (Path file : folder.figures()) {
      Figures.write(
          file, new SweepPicture(layer, behind), SweepPicture.WIDTH, SweepPicture.HEIGHT, 2, theme);
    }
    return folder.path().toString();
  }

  // Only an earlier stage of the same sweep may be replaced.
  private static boolean isFree(SweepFolder folder, SweepResult result) {
    try {
      return !Files.isRegularFile(folder.path())
          && folder
              .earlier(result.sweep())
              .map(held -> result.finished().entrySet().containsAll(held.points().entrySet()))
              .orElse(true);
    } catch (BadInputException taken) {
      return false;
    }
  }

  void chooseToExport(boolean density) {
    Layer layer = board.present().get(0);
    String name = name(layer) + (density ? "-density" : "");
    shell
        .documents()
        .chooseToSave(Texts.get("resonance.csv.title"), name, ".csv")
        .ifPresent(file -> export(layer, density, file));
  }

  private void export(Layer layer, boolean density, Path file) {
    shell
        .documents()
        .save(
            file,
            progress -> {
              ScenarioFile.writeBeside(
                  file,
                  Experiment.of(layer.sweep().scenario()),
                  density
                      ? () -> SweepTables.writeDensity(file, layer.result())
                      : () -> SweepTables.writeMeans(file, layer.result(), layer.prediction()));
              return Texts.get("resonance.saved", file);
            });
  }

  private static String name(Layer layer) {
    StringBuilder name = new StringBuilder(Documents.fileName(layer.sweep().scenario().title()));
    layer.sweep().course().axes().forEach(axis -> name.append('-').append(axis.parameter().id()));
    return name.toString();
  }
}
