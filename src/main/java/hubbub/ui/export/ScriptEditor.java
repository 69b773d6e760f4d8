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
import hubbub.ui.session.Session;
import hubbub.ui.shell.Shell;
import hubbub.ui.shell.Tab;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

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
  private final CueTable table = new CueTable(this::check);
  private Experiment base;

  ScriptEditor(Shell shell, MovieExport studio) {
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
    Script first = session.moment().scenario().changes().isEmpty() ? starter() : ofRun();
    base = first.base();
    edit(first);
    Controls.onChange(this::check, seconds.textProperty(), speed.textProperty());
  }

  void show() {
    dialog.show();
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
    base = script.base();
    Scenario scenario = base.scenario();
    start.setText(
        Texts.get(
            "export.script.start",
            scenario.title(),
            Numbers.brief(scenario.parameters().q()),
            scenario.seed()));
    seconds.setText(Form.exact(script.seconds()));
    speed.setText(Form.exact(base.view().speed()));
    table.show(script.cues());
  }

  /** Shows what is wrong with the script, or else hands it on. */
  private boolean with(Consumer<Script> action) {
    try {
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
          int kept = base.scenario().changes().size();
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
    session.load(script.experiment());
    session.playingProperty().set(true);
    shell.messages().tell(Texts.get("export.script.playing"));
  }

  private void save(Script script) {
    shell.documents().saveAs(Texts.get("export.script.save"), script.experiment(), () -> {});
  }

  private void export(Script script) {
    Experiment experiment = script.experiment();
    Scenario scenario = experiment.scenario();
    boolean onScreen = scenario.network().graph().equals(session.moment().network().graph());
    Framing framing = new Framing(experiment.view(), onScreen ? session.subject().layout() : null);
    RunFootage footage = RunFootage.of(scenario, 0, experiment.length(), framing);

    studio.offer(MovieSource.fixed(scenario.title(), footage, experiment.view().speed()), () -> {});
  }
}
