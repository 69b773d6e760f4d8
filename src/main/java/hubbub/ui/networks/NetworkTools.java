package hubbub.ui.networks;

import hubbub.network.Graph;
import hubbub.network.Layout;
import hubbub.network.Network;
import hubbub.network.SpringLayout;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.DialogBox;
import hubbub.ui.kit.Latest;
import hubbub.ui.session.Edit;
import hubbub.ui.session.Session;
import hubbub.ui.shell.Menus;
import hubbub.ui.shell.Shell;
import hubbub.ui.shell.Tab;
import java.util.Map;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.TitledPane;
import org.jspecify.annotations.Nullable;

/** The tools for the running network, in the side bar and the menus. */
final class NetworkTools {
  private final Shell shell;
  private final Session session;
  private final Latest surveying;
  private final ObjectProperty<DescribedNetwork> survey = new SimpleObjectProperty<>();
  private @Nullable NetworkSection section;
  private @Nullable DialogBox summary;

  NetworkTools(Shell shell) {
    this.shell = shell;
    session = shell.session();
    surveying = new Latest(shell.messages()::report);
  }

  void install() {
    TitledPane pane = shell.sections().add(Texts.get("networks.section"), () -> section().node());
    pane.setId("network-section");
    // In a small window the section unfolds below the side bar's lower edge.
    pane.heightProperty()
        .subscribe(
            (before, now) -> {
              if (pane.isFocusWithin() && now.doubleValue() > before.doubleValue()) {
                Platform.runLater(() -> Controls.scrollTo(pane));
              }
            });

    shell.command(
        Menus.Group.EDIT_OTHER,
        "networks.menu.choose",
        () -> open(pane, shown -> shown.chooser().focus()));
    shell.command(
        Menus.Group.EDIT_OTHER,
        "networks.menu.find",
        "Shortcut+F",
        () -> open(pane, shown -> shown.finder().focus()));
    shell.command(Menus.Group.EDIT_OTHER, "networks.menu.lay-out", this::layOut);
    shell.command(Menus.Group.EDIT_OTHER, "networks.springs", this::layOutBySprings);
    shell.command(Menus.Group.EXPERIMENT_TOOLS, "networks.menu.summary", this::summarize);
    session.networkProperty().subscribe(this::survey);
  }

  private NetworkSection section() {
    if (section == null) {
      section = NetworkSection.of(shell, survey, this::summarize, this::layOut);
    }
    return section;
  }

  private void open(TitledPane pane, Consumer<NetworkSection> focus) {
    shell.tabProperty().set(Tab.LIVE);
    pane.setExpanded(true);
    Controls.scrollTo(pane);
    focus.accept(section());
  }

  private void survey(Network network) {
    surveying.replaceWith(() -> DescribedNetwork.of(network), this::show);
  }

  // The section is usually folded, so a hint is also told, but not again at every edit.
  private void show(DescribedNetwork fresh) {
    DescribedNetwork old = survey.get();
    boolean warned =
        old != null
            && !old.hint().isEmpty()
            && old.network().graph().equals(fresh.network().graph());
    if (!warned) {
      fresh.summary().hint().ifPresent(shell.messages()::tell);
    }
    survey.set(fresh);
  }

  private void layOut() {
    Map<Integer, Layout.Point> moved = session.view().moved();
    session.layOutAgain();
    if (!moved.isEmpty()) {
      session.edited(new Edit.Moves(moved, Map.of()));
    }
  }

  private void layOutBySprings() {
    Graph graph = session.moment().network().graph();
    Layout.Extent room = session.subject().layout().extent();
    shell.run(
        Texts.get("networks.springs"),
        progress -> SpringLayout.of(graph, room, progress::reached),
        places -> {
          if (graph.equals(session.moment().network().graph())) {
            Map<Integer, Layout.Point> before = session.view().moved();
            session.changeView(view -> view.withMoved(places));
            session.edited(new Edit.Moves(before, places));
          }
        });
  }

  private void summarize() {
    if (summary == null) {
      summary = SummaryDialog.of(shell, survey);
    }
    summary.show();
  }
}
