package hubbub.ui.resonance;

import hubbub.experiment.Scenario;
import hubbub.experiment.sweep.Sweep;
import hubbub.picture.sweep.SweepPicture.Layer;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.Form;
import hubbub.ui.session.Session;
import hubbub.ui.shell.Shell;
import hubbub.ui.shell.Tab;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;

/** The Resonance tab: a set-up and its form beside the chart. */
final class ResonancePage {
  private final Shell shell;
  private final Session session;
  private final SweepTabModel board;
  private final ComboBox<SweepPreset> recipe =
      Controls.choice("resonance.recipe", List.of(SweepPreset.values()), SweepPreset::title);
  private final Label about = Controls.paragraph("", "hint");
  private final SweepForm form = new SweepForm();
  private final SweepView view;
  private final SweepTools tools;
  private final RunBox runBox;
  private final BorderPane page = new BorderPane();
  private List<Sweep> chosen = List.of();

  /** Until the user runs, stops or chooses something, the chart follows the live settings. */
  private boolean following;

  ResonancePage(Shell shell, SweepTabModel board, SweepFiles files) {
    this.shell = shell;
    this.board = board;
    session = shell.session();
    view = new SweepView(shell);
    tools = new SweepTools(board, files, view.readout());
    runBox = new RunBox(board, this::run, this::stop);
    page.setId("resonance");
    page.setLeft(sidebar());
    page.setCenter(new BorderPane(view.chart(), tools.node(), null, null, null));
    recipe.setPromptText(Texts.get("resonance.opened"));
    recipe.valueProperty().subscribe((before, now) -> choose());
    board.onChange(this::update);
    session.themeProperty().subscribe(this::update);
    shell.tabProperty().subscribe((before, now) -> catchUp());
    session.openedProperty().subscribe((before, now) -> catchUp());
  }

  Node node() {
    if (chosen.isEmpty()) {
      choose();
    }
    return page;
  }

  void showOpened(Layer layer) {
    following = false;
    recipe.setValue(null);
    about.setText(Texts.get("resonance.opened.about"));
    chosen = List.of(layer.sweep());
    form.show(layer.sweep());
    board.show(layer);
  }

  private Node sidebar() {
    VBox controls = new VBox(6, Form.captioned(recipe), about, form.node());
    controls.getStyleClass().add("sweep-form");
    BorderPane sidebar =
        new BorderPane(Controls.scrolling(controls), null, null, runBox.node(), null);
    sidebar.setId("sidebar");
    return sidebar;
  }

  private void choose() {
    SweepPreset now = recipe.getValue();
    if (now != null) {
      following = now == SweepPreset.THIS_NETWORK;
      about.setText(now.explanation());
      chosen = now.sweeps(LiveLink.scenario(session));
      form.show(chosen.get(0));
      board.run(chosen);
    }
  }

  private void run() {
    Optional<List<Sweep>> wanted =
        form.sweeps(
            isLive()
                ? List.of(LiveLink.scenario(session))
                : chosen.stream().map(Sweep::scenario).toList());
    wanted.ifPresent(
        sweeps -> {
          following = false;
          chosen = isSame(sweeps.get(0)) ? chosen : sweeps;
          board.run(chosen);
        });
  }

  private void stop() {
    following = false;
    board.stop();
  }

  private void catchUp() {
    if (isShowing()
        && following
        && !isSame(SweepPreset.THIS_NETWORK.sweeps(LiveLink.scenario(session)).get(0))) {
      choose();
    }
    update();
  }

  private boolean isShowing() {
    return shell.tabProperty().get() == Tab.RESONANCE;
  }

  private boolean isLive() {
    return recipe.getValue() != null && recipe.getValue().isLive();
  }

  private boolean isStale() {
    return isLive() && !chosen.isEmpty() && !LiveLink.matches(session, chosen.get(0));
  }

  // Watching a point moves the varied slider, which must not make a stopped sweep start over.
  private boolean isSame(Sweep wanted) {
    Sweep old = chosen.get(0);
    Scenario unmoved = wanted.scenario().with(old.scenario().parameters());
    return wanted.parameters(0).equals(old.parameters(0))
        && old.equals(new Sweep(unmoved, wanted.course(), wanted.settling(), wanted.duration()));
  }

  private void update() {
    if (isShowing()) {
      board.picture().ifPresent(view::show);
      tools.update();
      runBox.update(isStale());
    }
  }
}
