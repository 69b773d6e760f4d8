package hubbub.ui.hubs;

import atlantafx.base.theme.Styles;
import hubbub.dynamics.Parameter;
import hubbub.experiment.Experiment;
import hubbub.experiment.ensemble.Ensemble;
import hubbub.experiment.hubs.HubResult;
import hubbub.experiment.hubs.HubSearch;
import hubbub.export.figure.Figures;
import hubbub.files.csv.HubsTable;
import hubbub.files.scenario.ScenarioFile;
import hubbub.picture.Theme;
import hubbub.picture.hubs.HubsPicture;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.DialogBox;
import hubbub.ui.kit.Latest;
import hubbub.ui.session.Edit;
import hubbub.ui.session.PictureView;
import hubbub.ui.session.Session;
import hubbub.ui.shell.Documents;
import hubbub.ui.shell.Shell;
import hubbub.ui.shell.Tab;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** Shows the search as it goes, beside the live run. Closing cancels it. */
final class HubsDialog {
  /** A longer search waits for the user's word. */
  private static final long STARTS_UNASKED_SECONDS = 30;

  private final Shell shell;
  private final Session session;
  private final HubSearch search;
  private final Latest searching;
  private final DialogBox dialog;
  private final PictureView plot;
  private final Label verdict = Controls.paragraph("", Styles.TEXT_BOLD);
  private final Label hint = Controls.paragraph("", "hint");
  private final ProgressBar bar = new ProgressBar(0);

  private final Button table;
  private final Button figure;
  private final Button close;
  private HubResult result;

  HubsDialog(Shell shell, HubSearch search, HubResult known) {
    this.shell = shell;
    this.search = search;
    session = shell.session();
    result = known;
    searching = new Latest(shell.messages()::report);
    plot = new PictureView(session, Texts.get("hubs.open"));
    plot.setId("hubs-plot");
    verdict.setId("hubs-verdict");
    bar.setMaxWidth(Double.MAX_VALUE);
    bar.setAccessibleText(Texts.get("hubs.progress"));
    bar.managedProperty().bind(bar.visibleProperty());

    hint.setMinHeight(36);
    hint.setMaxHeight(36);
    hint.setAlignment(Pos.TOP_LEFT);
    VBox.setVgrow(plot, Priority.ALWAYS);

    VBox content = new VBox(6, verdict, bar, plot, hint);
    content.setPrefSize(470, 380);
    dialog = shell.dialog("hubs.open", content).modeless();
    table = add("hubs.save-table", ButtonBar.ButtonData.LEFT, this::saveTable);
    figure = add("hubs.save-figure", ButtonBar.ButtonData.LEFT, this::saveFigure);
    add("hubs.start", ButtonBar.ButtonData.OK_DONE, this::start);
    close = dialog.addDismissal(ButtonType.CLOSE);
    close.setId("hubs-close");
  }

  private Button add(String key, ButtonBar.ButtonData role, Runnable action) {
    return dialog.addButton(
        key,
        role,
        () -> {
          action.run();
          return false;
        });
  }

  HubResult result() {
    return result;
  }

  void close() {
    dialog.close();
  }

  void show() {

    plot.setOnMouseMoved(event -> point(choiceAt(event)));
    dialog.pane().addEventHandler(KeyEvent.KEY_PRESSED, this::passOnUndo);
    plot.setOnMouseExited(event -> point(Optional.empty()));
    plot.setOnMouseClicked(event -> choiceAt(event).ifPresent(this::apply));
    dialog.onClosed(
        () -> {
          searching.close();
          session.changeFindings(now -> now.withRanks(Map.of()));
        });
    update(result, 0);
    bar.setVisible(false);
    if (!result.isComplete()) {
      verdict.setText(search.plan());
      if (search.estimate(Ensemble.cores()).toSeconds() <= STARTS_UNASKED_SECONDS) {
        start();
      }
    }
    dialog.show();
    // In the corner, it leaves the network's ranks and R(t) in sight.
    Window window = dialog.pane().getScene().getWindow();
    Window owner = shell.stage();
    window.setX(owner.getX() + owner.getWidth() - window.getWidth());
    window.setY(owner.getY() + 60);
  }

  /** A click here is undone in the main window, which does not have the keyboard. */
  private void passOnUndo(KeyEvent event) {
    if (event.isShortcutDown() && (event.getCode() == KeyCode.Z || event.getCode() == KeyCode.Y)) {
      Map.copyOf(shell.stage().getScene().getAccelerators())
          .forEach(
              (keys, action) -> {
                if (keys.match(event)) {
                  action.run();
                  point(Optional.empty());
                }
              });
    }
  }

  private void start() {
    removeStart();
    bar.setVisible(true);
    close.setText(Texts.get("hubs.cancel"));
    verdict.setText(Texts.get("hubs.searching") + " " + search.plan());
    searching.replaceWith(
        deliver ->
            search.run(
                Ensemble.cores(), (soFar, done) -> deliver.accept(() -> update(soFar, done))));
  }

  private void removeStart() {
    dialog
        .pane()
        .getButtonTypes()
        .removeIf(type -> type.getButtonData() == ButtonBar.ButtonData.OK_DONE);
  }

  private void update(HubResult next, double done) {
    result = next;
    plot.show(new HubsPicture(next));
    bar.setProgress(done);
    table.setDisable(!next.isComplete());
    figure.setDisable(!next.isComplete());
    session.changeFindings(now -> now.withRanks(isLive() ? next.ranks() : Map.of()));
    if (next.isComplete()) {
      verdict.setText(next.verdict());
      bar.setVisible(false);
      removeStart();
      close.setText(Texts.get("hubs.close"));
    }
    if (!plot.isHover()) {
      point(Optional.empty());
    }
  }

  private boolean isLive() {
    return result.scenario().network().equals(session.moment().network());
  }

  private Optional<HubsPicture.Choice> choiceAt(MouseEvent event) {
    Point2D point = plot.pointOf(event);
    return new HubsPicture(result).choiceAt(plot.surface(), point.getX(), point.getY());
  }

  private void point(Optional<HubsPicture.Choice> choice) {
    plot.setCursor(choice.isPresent() ? Cursor.HAND : Cursor.DEFAULT);
    hint.setText(
        choice
            .map(
                one ->
                    Texts.get(
                        one.noisy().isEmpty() ? "hubs.choice.none" : "hubs.choice",
                        one.mean().value(),
                        one.noisy().size(),
                        String.join(", ", result.names(one.noisy()))))
            .orElse(Texts.get("hubs.hint")));
  }

  private void apply(HubsPicture.Choice choice) {
    if (!isLive()) {
      shell.messages().refuse(Texts.get("hubs.stale"));
      return;
    }
    var before = session.parameters().own();
    var after = HubSearch.withNoiseIn(session.parameters(), result.bySize(), choice.noisy()).own();
    if (session.parameters().q() != result.scenario().parameters().q()) {
      session.set(Parameter.Q, result.scenario().parameters().q());
    }
    session.setOwn(after);
    session.edited(new Edit.OwnValues(before, after));
    shell.tabProperty().set(Tab.LIVE);
    session.playingProperty().set(true);
    hint.setText(Texts.get("hubs.applied", choice.noisy().size(), result.bySize().size()));
  }

  private void saveTable() {
    HubResult found = result;
    save(
        "hubs.save-table",
        ".csv",
        "",
        file ->
            ScenarioFile.writeBeside(
                file, Experiment.of(found.scenario()), () -> HubsTable.write(file, found)));
  }

  private void saveFigure() {
    HubResult found = result;
    Theme theme = session.theme();
    save(
        "hubs.save-figure",
        ".png",
        ".svg",
        file ->
            Figures.write(
                file,
                new HubsPicture(found),
                HubsPicture.WIDTH,
                HubsPicture.HEIGHT,
                2,
                theme,
                Experiment.of(found.scenario())));
  }

  private void save(String key, String ending, String other, Consumer<Path> write) {
    shell
        .documents()
        .chooseToSave(
            Texts.get(key), Documents.fileName(result.scenario().title()) + "-hubs", ending, other)
        .ifPresent(
            file ->
                shell
                    .documents()
                    .save(
                        file,
                        progress -> {
                          write.accept(file);
                          return Texts.get("shell.saved", file);
                        }));
  }
}
