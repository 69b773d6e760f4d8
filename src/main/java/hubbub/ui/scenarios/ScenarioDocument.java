package hubbub.ui.scenarios;

import hubbub.dynamics.Ticks;
import hubbub.experiment.Experiment;
import hubbub.files.scenario.ScenarioFile;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import hubbub.ui.kit.FileFilters;
import hubbub.ui.session.Session;
import hubbub.ui.shell.Documents;
import hubbub.ui.shell.Shell;
import hubbub.ui.shell.Tab;
import java.nio.file.Path;
import java.util.List;
import javafx.stage.FileChooser.ExtensionFilter;
import org.jspecify.annotations.Nullable;

/** Opens and saves the live run, and knows which file it belongs to. */
final class ScenarioDocument {
  private final Shell shell;
  private final Session session;

  private @Nullable Home home;
  private int opens;

  /** A file, and the load of the live run that it holds. Any other load needs a name of its own. */
  private record Home(Path file, Experiment opened) {}

  ScenarioDocument(Shell shell) {
    this.shell = shell;

    session = shell.session();
  }

  void chooseAndOpen() {
    shell
        .documents()
        .chooseToOpen(Texts.get("scenarios.open.title"), filter(), FileFilters.all())
        .ifPresent(shell.documents()::open);
  }

  void open(Path file) {
    int ticket = ++opens;
    shell.run(
        Texts.get("shell.opening", file.getFileName()),
        progress -> ScenarioFile.read(file),
        experiment -> {
          if (ticket == opens) {
            play(file, experiment);
          }
        });
  }

  private void play(Path file, Experiment experiment) {
    home = new Home(file, experiment);
    session.load(experiment);
    session.playingProperty().set(true);
    shell.tabProperty().set(Tab.LIVE);
    shell.documents().remember(file);
    if (experiment.length() > 0) {
      String end = Numbers.significant(Ticks.time(experiment.length()), 9);
      shell.messages().tell(Texts.get("scenarios.replaying", file.getFileName(), end));
    }
  }

  @SuppressWarnings("ReferenceEquality")
  void save() {
    if (home != null && home.opened().scenario() == session.openedProperty().get().scenario()) {
      saveTo(home.file(), present());
    } else {
      saveAs();
    }
  }

  void saveAs() {
    // The run goes on while a name is chosen; what is saved is what was there when asked.
    Experiment experiment = present();
    shell
        .documents()
        .chooseToSave(
            Texts.get("scenarios.save.title"),
            Documents.fileName(experiment.scenario().title()),
            ".json")
        .ifPresent(file -> saveTo(file, experiment));
  }

  private void saveTo(Path file, Experiment experiment) {
    Experiment opened = session.openedProperty().get();
    shell.documents().save(file, experiment, () -> home = new Home(file, opened));
  }

  // Saving halfway through an untouched replay must not shorten it.
  private Experiment present() {
    Experiment now = session.experiment();
    Experiment opened = session.openedProperty().get();
    boolean untouched = now.scenario().changes().equals(opened.scenario().changes());
    long length = Math.max(now.length(), untouched ? opened.length() : 0);
    return new Experiment(now.scenario(), now.view(), length, List.of());
  }

  private static ExtensionFilter filter() {
    return new ExtensionFilter(Texts.get("scenarios.files"), "*.json");
  }
}
