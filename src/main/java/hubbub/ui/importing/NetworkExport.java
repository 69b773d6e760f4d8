package hubbub.ui.importing;

import hubbub.experiment.Experiment;
import hubbub.files.graphs.export.GraphExport;
import hubbub.files.graphs.export.NetworkState;
import hubbub.files.scenario.ScenarioFile;
import hubbub.picture.PaintState;
import hubbub.text.Texts;
import hubbub.ui.shell.Documents;
import hubbub.ui.shell.Shell;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Writes the network as it is on screen, with its scenario beside it. */
final class NetworkExport {
  private NetworkExport() {}

  static void chooseAndWrite(Shell shell, GraphExport format) {
    String name = Documents.fileName(shell.session().moment().scenario().title());
    shell
        .documents()
        .chooseToSave(Texts.get("importing.export"), name, "." + format.extension())
        .ifPresent(file -> write(shell, format, file));
  }

  static void write(Shell shell, GraphExport format, Path file) {
    PaintState now = shell.session().subject();
    Experiment experiment = shell.session().experiment();
    shell
        .documents()
        .save(
            file,
            progress -> {
              NetworkState state =
                  new NetworkState(
                      now.moment().network(),
                      now.layout().with(now.view().moved()),
                      now.moment().snapshot().nodes()::phase);
              List<Path> files = new ArrayList<>();
              Path beside =
                  ScenarioFile.writeBeside(
                      file,
                      experiment,
                      () -> files.addAll(format.write(file, state, progress::reached)));
              files.add(beside);
              return Texts.get(
                  "shell.saved",
                  files.stream()
                      .map(each -> String.valueOf(each.getFileName()))
                      .collect(Collectors.joining(", ")));
            });
  }
}
