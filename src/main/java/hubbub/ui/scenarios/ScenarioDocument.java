package hubbub.ui.scenarios;

import atlantafx.base.theme.Styles;
import hubbub.dynamics.Ticks;
import hubbub.experiment.Change;
import hubbub.experiment.Experiment;
import hubbub.experiment.Scenario;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import hubbub.ui.kit.DialogBox;
import hubbub.ui.kit.FileFilters;
import hubbub.ui.kit.Throttle;
import hubbub.ui.session.RunCopy;
import hubbub.ui.session.Session;
import hubbub.ui.shell.Documents;
import hubbub.ui.shell.Jobs;
import hubbub.ui.shell.Shell;
import hubbub.ui.shell.Tab;
import hubbub.ui.unsaved.UnsavedFeature;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.WeakHashMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.concurrent.Worker;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.stage.FileChooser.ExtensionFilter;

/**
 * Opens and saves the live run, knows which file it belongs to, and says so in the window's title.
 */
final class ScenarioDocument {
  private final Shell shell;
  private final Session session;

  /** By run, for as long as undo can bring the run back. */
  private final Map<UUID, SavedRun> files = new WeakHashMap<>();

  private final Deque<Runnable> saves = new ArrayDeque<>();
  private final UnsavedRun unsaved;
  private int opens;

  ScenarioDocument(Shell shell, UnsavedFeature keepers) {
    unsaved = new UnsavedRun(shell, keepers);
    this.shell = shell;
    session = shell.session();
  }

  void follow() {
    Throttle.follow(session.subjectProperty(), () -> refresh(false));
    session.onBreak(last -> refresh(true));
    shell
        .closing()
        .endWith(
            () -> {
              refresh(true);
              return CompletableFuture.completedFuture(true);
            });
  }

  void chooseAndOpen() {
    ExtensionFilter scenarios = new ExtensionFilter(Texts.get("scenarios.files"), "*.json");
    shell
        .documents()
        .chooseToOpen(Texts.get("scenarios.open.title"), scenarios, FileFilters.all())
        .ifPresent(shell.documents()::open);
  }

  void open(Path file) {
    int ticket = ++opens;
    shell.run(
        Texts.get("shell.opening", file.getFileName()),
        progress -> SavedRun.read(file),
        saved -> {
          if (ticket == opens) {
            play(saved);
          }
        });
  }

  private void play(SavedRun saved) {
    RunCopy run = RunCopy.of(saved.experiment());
    files.put(run.id(), saved);
    session.load(run);
    session.playingProperty().set(true);
    shell.tabProperty().set(Tab.LIVE);
    shell.documents().remember(saved.file());
    if (saved.experiment().length() > 0) {
      String end = Numbers.significant(Ticks.time(saved.experiment().length()), 9);
      shell.messages().tell(Texts.get("scenarios.replaying", saved.file().getFileName(), end));
    }
  }

  void save() {
    RunCopy run = session.copy();
    if (files.containsKey(run.id())) {
      inTurn(() -> saveUnlessItDestroys(run));
    } else {
      saveAs(run);
    }
  }

  // The run goes on while a name is chosen; what is saved is what was there when asked.
  void saveAs(RunCopy run) {
    shell
        .documents()
        .chooseToSave(
            Texts.get("scenarios.save.title"),
            Documents.fileName(run.experiment().scenario().title()),
            ".json")
        .ifPresent(file -> saveTo(file, run));
  }

  void saveTo(Path file, RunCopy run) {
    inTurn(() -> write(file, run, () -> ""));
  }

  private void saveUnlessItDestroys(RunCopy run) {
    SavedRun saved = Objects.requireNonNull(files.get(run.id()));
    write(saved.file(), run, () -> harm(saved, run.experiment().scenario()));
  }

  /** What replacing the file would destroy, in words; empty if nothing. */
  private static String harm(SavedRun saved, Scenario scenario) {
    List<String> harms = new ArrayList<>();
    Path name = saved.file().getFileName();
    if (saved.changedOutside()) {
      harms.add(Texts.get("scenarios.replace.outside", name));
    }
    List<Change.Timed> lost = saved.lostIn(scenario);
    if (!lost.isEmpty()) {
      harms.add(
          Texts.get(
              "scenarios.replace.later",
              name,
              lost.size(),
              Numbers.significant(Ticks.time(lost.get(0).tick()), 9)));
    }
    return String.join("\n\n", harms);
  }

  private void write(Path file, RunCopy run, Supplier<String> harm) {
    Jobs.Work<Runnable> work =
        progress -> {
          String words = harm.get();
          if (!words.isEmpty()) {
            return () -> ask(words, file, run);
          }
          SavedRun saved = SavedRun.write(file, run.experiment());
          return () -> {
            files.put(run.id(), saved);
            shell.documents().saved(file);
            refresh(false);
          };
        };
    shell
        .jobs()
        .save(Texts.get("shell.saving", file.getFileName()), work, Runnable::run)
        .state()
        .subscribe(
            state -> {
              if (state.compareTo(Worker.State.SUCCEEDED) >= 0) {
                saves.remove();
                Optional.ofNullable(saves.peek()).ifPresent(Runnable::run);
              }
            });
  }

  // One at a time, or a second save would take the first for an edit from outside.
  private void inTurn(Runnable save) {
    saves.add(save);
    if (saves.size() == 1) {
      save.run();
    }
  }

  private void ask(String harm, Path file, RunCopy run) {
    shell.closing().cancel();
    DialogBox question = shell.question("scenarios.replace.title", harm);
    question
        .addButton(
            "scenarios.replace",
            ButtonBar.ButtonData.OTHER,
            () -> {
              saveTo(file, run);
              return true;
            })
        .getStyleClass()
        .add(Styles.DANGER);
    question.addButton("scenarios.save-as", () -> Platform.runLater(() -> saveAs(run)));
    question.addDismissal(ButtonType.CANCEL);
    question.show();
  }

  private void refresh(boolean leaving) {
    RunCopy run = session.copy();
    unsaved.follow(run, isUnsaved(run), leaving);
    SavedRun saved = files.get(run.id());
    String title = run.experiment().scenario().title();
    String name =
        saved == null ? title : Texts.get("shell.title.file", saved.file().getFileName(), title);
    shell.stage().setTitle(Texts.get(isUnsaved(run) ? "shell.title.unsaved" : "shell.title", name));
  }

  /** Playing on, zooming and the like are not work that could be lost. */
  private boolean isUnsaved(RunCopy run) {
    SavedRun saved = files.get(run.id());
    Experiment before = saved == null ? run.opened() : saved.experiment();
    Experiment now = run.experiment();
    return !before.scenario().changes().equals(now.scenario().changes())
        || !before.view().moved().equals(now.view().moved());
  }
}
