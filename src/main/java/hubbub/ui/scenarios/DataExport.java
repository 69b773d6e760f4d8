package hubbub.ui.scenarios;

import hubbub.experiment.Moment;
import hubbub.experiment.View;
import hubbub.files.csv.CsvTable;
import hubbub.files.csv.RunExport;
import hubbub.text.Texts;
import hubbub.ui.shell.Documents;
import hubbub.ui.shell.Shell;
import java.nio.file.Path;
import javafx.stage.FileChooser.ExtensionFilter;

/** File ▸ Export data: asks what and where, then writes the run as it was when asked. */
final class DataExport {
  private final Shell shell;
  private final Writing writing;
  private CsvTable.Style style = CsvTable.Style.DECIMAL_POINT;

  DataExport(Shell shell, Writing writing) {
    this.shell = shell;
    this.writing = writing;
  }

  void start() {
    Moment moment = shell.session().moment();
    View view = shell.session().view();
    shell
        .adopt(new DataDialog(moment, style).dialog())
        .showAndWait()
        .ifPresent(
            export -> {
              style = export.style();
              shell
                  .documents()
                  .chooseToSave(
                      Texts.get("scenarios.data.title"),
                      Documents.fileName(moment.scenario().title() + " " + Texts.id(export.table()))
                          + ".csv",
                      new ExtensionFilter(Texts.get("scenarios.data.files"), "*.csv"))
                  .ifPresent(file -> write(Writing.withEnding(file, ".csv"), export, moment, view));
            });
  }

  private void write(Path file, RunExport export, Moment moment, View view) {
    writing.whileOpen(
        Texts.get("scenarios.saving", file.getFileName()),
        progress -> export.write(file, moment, view, progress::reached),
        () -> shell.messages().tell(Texts.get("scenarios.data.saved", file)));
  }
}
