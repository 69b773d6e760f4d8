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
import hubbub.files.scenario.ScenarioFile;
import hubbub.text.BadInputException;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.session.Session;
import hubbub.ui.shell.Documents;
import hubbub.ui.shell.Jobs;
import hubbub.ui.shell.Shell;
import hubbub.ui.shell.Tab;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser.ExtensionFilter;
import javafx.stage.Stage;

/** A window for writing a movie as timed changes and captions. It keeps its script when closed. */
final class ScriptEditor {
  private static final double SECONDS_TO_NEXT_ROW = 4;

  private final Shell shell;
  private final Session session;
  private final MovieExport studio;
  private final Stage stage;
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
    stage = Form.window(shell, "export.script", content());
    stage.setMinWidth(820);
    stage.setMinHeight(320);
    stage
        .getScene()
        .addEventFilter(
            KeyEvent.KEY_PRESSED,
            event -> {
              if (event.getCode() == KeyCode.ESCAPE) {
                stage.hide();
              }
            });
    Script first = session.moment().scenario().changes().isEmpty() ? starter() : ofRun();
    base = first.base();
    edit(first);
    Form.onChange(this::check, seconds.textProperty(), speed.textProperty());
  }

  void show() {
    stage.show();
    stage.toFront();
  }

  private VBox content() {
    MenuButton sources =
        Form.described(new MenuButton(Texts.get("export.script.new")), "export.script.new");
    sources.getItems().add(item(Texts.get("export.script.from-settings"), () -> edit(starter())));
    sources.getItems().add(item(Texts.get("export.script.from-run"), () -> edit(ofRun())));
    for (ExampleScript example : ExampleScript.values()) {
      String title = Texts.get("export.script.example", example.title());
      sources
          .getItems()
          .add(
              item(title, () -> shell.jobs().run(title, progress -> example.script(), this::edit)));
    }
    sources.setMinWidth(MenuButton.USE_PREF_SIZE);
    Button export = Form.button("export.script.export", () -> with(this::export));
    export.getStyleClass().add(Styles.ACCENT);
    problem.setId("export-script-problem");
    VBox.setVgrow(table.node(), Priority.ALWAYS);
    VBox box =
        new VBox(
            Form.row(
                sources,
                start,
                Controls.spacer(),
                Form.label("export.length"),
                seconds,
                Form.label("export.speed"),
                speed),
            table.node(),
            note,
            problem,
            Form.row(
                Form.button("export.script.add", () -> with(this::addRow)),
                Controls.spacer(),
                Form.button("export.script.play", () -> with(this::play)),
                Form.button("export.script.save", () -> with(this::save)),
                export));
    box.getStyleClass().add("script-editor");
    return box;
  }

  private static MenuItem item(String text, Runnable action) {
    MenuItem item = new MenuItem(text);
    item.setOnAction(event -> action.run());
    return item;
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
  private void with(Consumer<Script> action) {
    try {
      double pace = Form.read(speed, MovieOptions::checkedSpeed);
      Experiment paced = new Experiment(base.scenario(), base.view().withSpeed(pace), 0, List.of());
      Script script = new Script(paced, table.cues(), Form.read(seconds, CueRow::seconds));
      problem.setText("");
      action.accept(script);
    } catch (BadInputException refusal) {
      problem.setText(refusal.getMessage());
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
    stage.hide();
    shell.tabProperty().set(Tab.LIVE);
    session.load(script.experiment());
    session.playingProperty().set(true);
    shell.messages().tell(Texts.get("export.script.playing"));
  }

  private void save(Script script) {
    Experiment experiment = script.experiment();
    String title = Texts.get("export.script.save");
    String name = Documents.fileName(experiment.scenario().title()) + "-script.json";
    shell
        .documents()
        .chooseToSave(title, name, new ExtensionFilter("*.json", "*.json"))
        .ifPresent(file -> write(file, experiment));
  }

  private void write(Path file, Experiment experiment) {
    Jobs.Work<Path> writing =
        progress -> {
          ScenarioFile.write(file, experiment);
          return file;
        };
    shell.jobs().run(Texts.get("export.saving", file.getFileName()), writing, this::saved);
  }

  private void saved(Path file) {
    shell.documents().remember(file);
    shell.messages().tell(Texts.get("export.script.saved", file));
  }

  private void export(Script script) {
    Experiment experiment = script.experiment();
    Scenario scenario = experiment.scenario();
    boolean onScreen = scenario.network().graph().equals(session.moment().network().graph());
    Framing framing = new Framing(experiment.view(), onScreen ? session.subject().layout() : null);
    RunFootage footage = RunFootage.of(scenario, 0, experiment.length(), framing);
    stage.hide();
    studio.offer(MovieSource.fixed(scenario.title(), footage, experiment.view().speed()), () -> {});
  }
}
