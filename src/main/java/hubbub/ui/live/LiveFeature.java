package hubbub.ui.live;

import hubbub.dynamics.Parameter;
import hubbub.experiment.Change;
import hubbub.experiment.View;
import hubbub.experiment.sweep.NoiseLevel;
import hubbub.picture.PaintState;
import hubbub.picture.Panel;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.session.Session;
import hubbub.ui.shell.Exportable;
import hubbub.ui.shell.Feature;
import hubbub.ui.shell.Menus.Group;
import hubbub.ui.shell.Shell;
import hubbub.ui.shell.Tab;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.TitledPane;
import javafx.scene.input.KeyCombination;
import javafx.stage.WindowEvent;

/** The live tab, with its menu items. */
public final class LiveFeature implements Feature {
  private final boolean firstLaunch;

  public LiveFeature(boolean firstLaunch) {
    this.firstLaunch = firstLaunch;
  }

  @Override
  public void install(Shell shell) {
    Session session = shell.session();
    LivePage page = new LivePage(shell, firstLaunch);
    shell.stage().addEventHandler(WindowEvent.WINDOW_SHOWN, event -> session.curves().start());
    shell.setPage(Tab.LIVE, page::node);
    shell.publish(LivePage.class, () -> Optional.of(page));
    shell
        .sections()
        .add(Texts.get("live.followers"), () -> Sidebar.followers(session))
        .setId("followers");
    TitledPane model = shell.sections().add("", () -> Sidebar.model(session));
    model.setId("model");
    model
        .textProperty()
        .bind(
            session
                .watch(now -> now.moment().solver().level())
                .map(level -> Texts.get("live.model", level.label())));
    experimentMenu(shell, session);
    viewMenu(shell, session, page);
    Menu views = new Menu(Texts.get("live.show"));
    shell.menus().add(Group.VIEW_STYLE, views);
    for (Panel panel : Panel.values()) {
      views.getItems().add(Controls.item(panel.title(), () -> page.show(panel)));
      shell.addExportable(
          new Exportable(
              panel.title(),
              Tab.LIVE,
              panel.shape().width,
              panel.shape().height,
              () -> Optional.of(figure(session, panel))));
    }
  }

  private static Exportable.Figure figure(Session session, Panel panel) {
    PaintState now = session.subject();
    return new Exportable.Figure(
        panel.painter().of(now),
        session.experiment(),
        () ->
            panel
                .painter()
                .of(
                    panel.showsCurve()
                        ? now.with(now.findings().finished(List.of(now.moment())))
                        : now));
  }

  private static void experimentMenu(Shell shell, Session session) {
    shell.command(
        Group.EXPERIMENT_PLAY,
        "live.rewind",
        "Backspace",
        () -> shell.move(-RewindGestures.stride(session)));
    int digit = 1;
    for (NoiseLevel noise : NoiseLevel.values()) {
      shell.command(
          Group.EXPERIMENT_DISTURB,
          "live.noise." + Texts.id(noise) + ".menu",
          Integer.toString(digit++),
          () -> session.set(Parameter.Q, noise.q));
    }
    shell.command(
        Group.EXPERIMENT_DISTURB, "live.scramble", "X", () -> session.apply(Change.Scramble.ALL));
    shell
        .command(
            Group.EXPERIMENT_DISTURB,
            "live.scramble-partition",
            "Shift+X",
            () -> session.apply(new Change.Scramble(session.subject().highlighted())))
        .disableProperty()
        .bind(session.watch(now -> now.highlighted() == View.NONE));
  }

  private static void viewMenu(Shell shell, Session session, LivePage page) {
    shell.command(
        Group.VIEW_STYLE, "live.next-style", "V", () -> session.changeView(LiveFeature::nextStyle));
    CheckMenuItem turning =
        shell.menus().add(Group.VIEW_STYLE, new CheckMenuItem(Texts.get("live.turning")));
    turning.setAccelerator(KeyCombination.valueOf("T"));
    turning.setOnAction(event -> session.changeView(view -> view.withTurning(!view.turning())));
    session.viewProperty().map(View::turning).subscribe(turning::setSelected);
    shell.command(Group.VIEW_STYLE, "live.why.menu", "W", page::toggleWhy);
    shell.command(
        Group.VIEW_STYLE, "live.rim", () -> session.changeView(view -> view.withRim(!view.rim())));
    shell.command(Group.VIEW_STYLE, "live.next-partition", "P", () -> Highlight.move(session, 1));
    shell.command(
        Group.VIEW_STYLE, "live.previous-partition", "Shift+P", () -> Highlight.move(session, -1));
    shell.command(
        Group.VIEW_STYLE, "live.no-partition", "A", () -> Highlight.set(session, View.NONE));
    shell.command(Group.VIEW_ZOOM, "live.zoom-in", "Z", () -> page.zoom(NetworkGestures.ZOOM_STEP));
    shell.command(
        Group.VIEW_ZOOM,
        "live.zoom-out",
        "Shift+Z",
        () -> page.zoom(1 / NetworkGestures.ZOOM_STEP));
    shell.command(Group.VIEW_ZOOM, "live.fit", "F", page::fit);
    shell.command(Group.VIEW_ZOOM, "live.more-time", "M", () -> RewindGestures.stretch(session, 2));
    shell.command(
        Group.VIEW_ZOOM, "live.less-time", "Shift+M", () -> RewindGestures.stretch(session, 0.5));
  }

  private static View nextStyle(View view) {
    List<View.Style> styles = List.of(View.Style.values());
    return view.with(styles.get((styles.indexOf(view.style()) + 1) % styles.size()));
  }
}
