package hubbub.ui.export;

import atlantafx.base.theme.Styles;
import hubbub.dynamics.Parameter;
import hubbub.experiment.Experiment;
import hubbub.experiment.Scenario;
import hubbub.export.movie.ExampleScript;
import hubbub.export.movie.Framing;
import hubbub.export.movie.MovieOptions;
import hubbub.export.movie.RunFootage;
import hubbub.export.movie.Script;
import hubbub.export.movie.Script.Cue;
import hubbub.text.BadInputException;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.DialogBox;
import hubbub.ui.kit.Form;
import hubbub.ui.kit.UndoStack;
import hubbub.ui.session.RunCopy;
import hubbub.ui.session.Session;
import hubbub.ui.shell.Shell;
import hubbub.ui.shell.Tab;
import hubbub.ui.unsaved.Keeper;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A window for writing a movie as timed changes and captions. It keeps its script when closed. */
final class ScriptEditor {
  private static final double SECONDS_TO_NEXT_ROW = 4;

  private final Shell shell;
  private final Session session;
  private final MovieExport studio;
  private final DialogBox dialog;
  private final Label start = new Label();
  private final Label note = Controls.paragraph("", "hint");
  private final Label problem = Controls.paragraph("", "problem");
  private final TextField seconds = Form.digits("export.length");
  private final TextField speed = Form.digits("export.speed");
  private final CueTable table = new CueTable(this::changed, this::markStep);
  private final Keeper<ScriptDraft> keeper;
  private final UndoStack<State> steps = new UndoStack<>();
  private final Button undo = stepButton(UndoStack.Direction.UNDO, Feather.CORNER_UP_LEFT);
  private final Button redo = stepButton(UndoStack.Direction.REDO, Feather.CORNER_UP_RIGHT);

  /** As it was last put into the controls, which hold what has been typed since. */
  private State state;

  private boolean filling;

  /**
   * The live run that the script was last fitted to, or played as; null for the one being loaded.
   */
  private @Nullable UUID followed;

  /** The saved draft is the last one that exists elsewhere, as a file or as an example. */
  private record State(UUID id, ScriptDraft draft, @Nullable ScriptDraft saved) {
    static State of(Script script) {
      ScriptDraft draft = ScriptDraft.of(script);
      return new State(UUID.randomUUID(), draft, draft);
    }

    boolean isSaved() {
      return draft.equals(saved);
    }
  }

  ScriptEditor(Shell shell, MovieExport studio, Keeper<ScriptDraft> keeper) {
    this.keeper = keeper;
    this.shell = shell;
    this.studio = studio;
    session = shell.session();
    dialog = shell.dialog("export.script", content()).modeless();
    dialog.addDismissal(ButtonType.CLOSE);
    dialog.addButton(
        "export.script.add", ButtonBar.ButtonData.LEFT, () -> with(this::addRow) && stayOpen());
    dialog.addButton(
        "export.script.save", ButtonBar.ButtonData.OTHER, () -> with(this::save) && stayOpen());
    dialog.addButton("export.script.play", ButtonBar.ButtonData.OTHER, () -> with(this::play));
    dialog
        .addButton("export.script.export", ButtonBar.ButtonData.APPLY, () -> with(this::export))
        .getStyleClass()
        .add(Styles.ACCENT);
    followed = session.copy().id();
    state = State.of(ofLive());
    fill(state);
    Controls.onChange(this::changed, seconds.textProperty(), speed.textProperty());
    dialog.pane().addEventHandler(KeyEvent.KEY_PRESSED, this::keyed);
    session
        .openedProperty()
        .subscribe(
            (before, now) -> {
              if (dialog.showingProperty().getValue()) {
                followLive();
              }
            });
  }

  void show() {
    followLive();
    dialog.show();
  }

  void recover(UUID id, ScriptDraft draft) {
    replace(new State(id, draft, null));
    followed = session.isLoading() ? null : session.copy().id();
    dialog.show();
  }

  // Typed rows move to another network. They give way only to a run with changes of its own.
  private void followLive() {
    UUID live = session.copy().id();
    boolean fitted = followed == null || live.equals(followed);
    if (!session.isLoading()) {
      followed = live;
    }
    if (fitted || session.isLoading()) {
      return;
    }
    State now = present();
    boolean sameGraph =
        now.draft().base().scenario().network().graph().equals(session.moment().network().graph());
    if (!now.isSaved() && sameGraph) {
      return;
    }
    State fresh = State.of(ofLive());
    boolean carried = !now.isSaved() && session.moment().scenario().changes().isEmpty();
    replace(carried ? new State(fresh.id(), now.draft().on(fresh.draft().base()), null) : fresh);
  }

  private Script ofLive() {
    return session.moment().scenario().changes().isEmpty() ? starter() : ofRun();
  }

  private Button stepButton(UndoStack.Direction direction, Feather icon) {
    String key = "export.script." + Texts.id(direction);
    return Controls.described(
        Controls.iconButton(
            icon, "", () -> steps.take(direction, step -> present()).ifPresent(this::fill)),
        key);
  }

  // A text field uses these keys for its own text, and they then never arrive.
  private void keyed(KeyEvent event) {
    if (event.isShortcutDown() && (event.getCode() == KeyCode.Z || event.getCode() == KeyCode.Y)) {
      (event.isShiftDown() || event.getCode() == KeyCode.Y ? redo : undo).fire();
      event.consume();
    }
  }

  private static boolean stayOpen() {
    return false;
  }

  private VBox content() {
    MenuButton sources = Controls.menu("export.script.new");
    sources
        .getItems()
        .add(Controls.item(Texts.get("export.script.from-settings"), () -> edit(starter())));
    sources.getItems().add(Controls.item(Texts.get("export.script.from-run"), () -> edit(ofRun())));
    for (ExampleScript example : ExampleScript.values()) {
      String title = Texts.get("export.script.example", example.title());
      sources
          .getItems()
          .add(
              Controls.item(
                  title, () -> shell.run(title, progress -> example.script(), this::edit)));
    }
    problem.setId("export-script-problem");
    VBox.setVgrow(table.node(), Priority.ALWAYS);
    VBox box =
        new VBox(
            Controls.row(
                sources,
                undo,
                redo,
                start,
                Controls.spacer(),
                Controls.label("export.length"),
                seconds,
                Controls.label("export.speed"),
                speed),
            table.node(),
            note,
            problem);
    box.getStyleClass().add("script-editor");
    return box;
  }

  private Script starter() {
    Experiment fresh = new Experiment(session.moment().afresh(), session.view(), 0, List.of());
    List<Cue> cues =
        List.of(
            Cue.set(0, Parameter.Q, 0.1, Texts.get("export.script.weak")),
            Cue.glide(5, Parameter.Q, 1, 1, Texts.get("export.script.optimal")),
            Cue.glide(14, Parameter.Q, 10, 1, Texts.get("export.script.strong")));
    return new Script(
        Script.of(fresh, MovieExport.USUAL_SECONDS).base(), cues, MovieExport.USUAL_SECONDS);
  }

  // A script that was opened from a file keeps its own length, however far it has played.
  private Script ofRun() {
    Experiment opened = session.openedProperty().get();
    Experiment now = session.experiment();
    boolean untouched = opened.length() > 0 && opened.scenario().equals(now.scenario());
    return Script.of(untouched ? opened : now, MovieExport.USUAL_SECONDS);
  }

  private void edit(Script script) {
    replace(State.of(script));
  }

  private void replace(State next) {
    markStep();
    fill(next);
  }

  private void markStep() {
    steps.add(present());
  }

  private State present() {
    return new State(
        state.id(),
        new ScriptDraft(state.draft().base(), seconds.getText(), speed.getText(), table.typed()),
        state.saved());
  }

  private void fill(State next) {
    state = next;
    filling = true;
    Scenario scenario = next.draft().base().scenario();
    start.setText(
        Texts.get(
            "export.script.start",
            scenario.title(),
            Numbers.brief(scenario.parameters().q()),
            scenario.seed()));
    seconds.setText(next.draft().seconds());
    speed.setText(next.draft().speed());
    table.show(next.draft().rows());
    filling = false;
    changed();
  }

  private void changed() {
    if (filling) {
      return;
    }
    check();
    undo.setDisable(steps.next(UndoStack.Direction.UNDO).isEmpty());
    redo.setDisable(steps.next(UndoStack.Direction.REDO).isEmpty());
    State now = present();
    keeper.turnTo(now.id());
    if (now.isSaved()) {
      keeper.discard(now.id());
    } else {
      keeper.keep(now.id(), now.draft().base().scenario().title(), now.draft());
    }
  }

  /** What to do once the script, as it is now, has been written to a file. */
  private Runnable markSaved() {
    State written = present();
    return () -> {
      if (state.id().equals(written.id())) {
        state = new State(state.id(), state.draft(), written.draft());
        changed();
      }
    };
  }

  /** Shows what is wrong with the script, or else hands it on. */
  private boolean with(Consumer<Script> action) {
    try {
      Experiment base = state.draft().base();
      double pace = Form.read(speed, MovieOptions::checkedSpeed);
      Experiment paced = new Experiment(base.scenario(), base.view().withSpeed(pace), 0, List.of());
      Script script = new Script(paced, table.cues(), Form.read(seconds, CueRow::seconds));
      problem.setText("");
      action.accept(script);
      return true;
    } catch (BadInputException refusal) {
      problem.setText(refusal.getMessage());
      return false;
    }
  }

  private void check() {
    with(
        script -> {
          int kept = script.base().scenario().changes().size();
          boolean late = script.cues().stream().anyMatch(cue -> cue.at() >= script.seconds());
          note.setText(
              late
                  ? Texts.get("export.script.late")
                  : kept > 0 ? Texts.get("export.script.kept", kept) : "");
        });
  }

  private void addRow(Script script) {
    double last =
        script.cues().stream().mapToDouble(cue -> cue.at() + SECONDS_TO_NEXT_ROW).max().orElse(0);
    table.add(Cue.set(last, Parameter.Q, Parameter.Q.standard(), ""));
  }

  private void play(Script script) {

    shell.tabProperty().set(Tab.LIVE);
    RunCopy run = RunCopy.of(script.experiment());
    followed = run.id();
    session.load(run);
    session.playingProperty().set(true);
    shell.messages().tell(Texts.get("export.script.playing"));
  }

  private void save(Script script) {
    shell.documents().saveAs(Texts.get("export.script.save"), script.experiment(), markSaved());
  }

  private void export(Script script) {
    Experiment experiment = script.experiment();
    Scenario scenario = experiment.scenario();
    boolean onScreen = scenario.network().graph().equals(session.moment().network().graph());
    Framing framing = new Framing(experiment.view(), onScreen ? session.subject().layout() : null);
    RunFootage footage = RunFootage.of(scenario, 0, experiment.length(), framing);

    studio.offer(
        MovieSource.fixed(scenario.title(), footage, experiment.view().speed(), markSaved()),
        () -> {});
  }
}
