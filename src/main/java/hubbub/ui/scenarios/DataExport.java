package hubbub.ui.scenarios;

import hubbub.experiment.Moment;
import hubbub.experiment.View;
import hubbub.files.csv.CsvTable;
import hubbub.files.csv.RunExport;
import hubbub.text.Texts;
import hubbub.ui.shell.Documents;
import hubbub.ui.shell.Shell;
import javafx.application.Platform;

/** File ▸ Export data: asks what and where, then writes the run as it was when asked. */
final class DataExport {
  private final Shell shell;
  private CsvTable.Style style = CsvTable.Style.DECIMAL_POINT;

  DataExport(Shell shell) {
    this.shell = shell;
  }

  void start() {
    Moment moment = shell.session().moment();
    View view = shell.session().view();
    new DataDialog(moment, style)
        .show(shell, export -> Platform.runLater(() -> write(export, moment, view)));
  }

  private void write(RunExport export, Moment moment, View view) {
    style = export.style();
    String name = Documents.fileName(moment.scenario().title() + " " + Texts.id(export.table()));
    Documents documents = shell.documents();
    documents
        .chooseToSave(Texts.get("scenarios.data.title"), name, ".csv")
        .ifPresent(
            file ->
                documents.save(
                    file,
                    progress -> {
                      export.write(file, moment, view, progress::reached);
                      return Texts.get("scenarios.data.saved", file);
                    }));
  }
}
