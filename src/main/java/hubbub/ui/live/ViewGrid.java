package hubbub.ui.live;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import hubbub.picture.Panel;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.session.Session;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The live page's four places. Any view can take any of them, or the whole grid. */
final class ViewGrid {
  /** The views' text grows on screens taller than this many points. */
  private static final double PLAIN_HEIGHT = 720;

  private static final List<Panel> USUAL =
      List.of(Panel.NETWORK, Panel.FIELDS, Panel.PREDICTION, Panel.ORDER);
  private final Session session;
  private final Map<Panel, LivePanel> made = new EnumMap<>(Panel.class);
  private final ObservableList<Panel> shown = FXCollections.observableArrayList(USUAL);
  private final GridPane grid = new GridPane();
  private @Nullable Panel enlarged;

  ViewGrid(Session session) {
    this.session = session;
    grid.setId("views");
    grid.setMinSize(0, 0);
    grid.heightProperty().subscribe(this::magnify);
    grid.setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ESCAPE && enlarged != null) {
            enlarge(null);
          }
        });
    arrange();
  }

  Node node() {
    return grid;
  }

  BooleanBinding shows(Panel panel) {
    return Bindings.createBooleanBinding(() -> shown.contains(panel), shown);
  }

  LivePanel live(Panel panel) {
    return made.computeIfAbsent(
        panel,
        unused -> {
          LivePanel live = new LivePanel(session, panel);
          live.node().getChildren().add(menu(panel));
          return live;
        });
  }

  /** Brings a view onto the page: to its usual place, or else to the first one of its shape. */
  void show(Panel panel) {
    if (!shown.contains(panel)) {
      Panel usual =
          USUAL.contains(panel)
              ? panel
              : USUAL.stream()
                  .filter(other -> other.shape() == panel.shape())
                  .findFirst()
                  .orElseThrow();
      shown.set(USUAL.indexOf(usual), panel);
    }
    enlarge(enlarged == panel ? panel : null);
  }

  /** Puts a view that is not on the page in this one's place, its usual one if possible. */
  void hide(Panel panel) {
    int place = shown.indexOf(panel);
    if (place >= 0) {
      Stream.concat(Stream.of(USUAL.get(place)), USUAL.stream())
          .filter(other -> !shown.contains(other))
          .findFirst()
          .ifPresent(other -> swap(panel, other));
    }
  }

  private void swap(Panel panel, Panel other) {
    List<Panel> next = new ArrayList<>(shown);
    next.replaceAll(each -> each == panel ? other : each == other ? panel : each);
    shown.setAll(next);
    enlarge(enlarged == panel ? other : null);
  }

  private void enlarge(@Nullable Panel panel) {
    enlarged = panel;
    arrange();
  }

  private void arrange() {
    List<Node> wanted =
        (enlarged == null ? shown : List.of(enlarged))
            .stream().<Node>map(panel -> live(panel).node()).toList();
    // The influencer's view needs more room than the others that share its place.
    boolean explaining = shown.get(1) == Panel.INFLUENCER;
    Controls.shareWidth(grid, explaining ? new double[] {52, 48} : new double[] {66, 34});
    grid.getRowConstraints().clear();
    Controls.shareHeight(grid, explaining ? new double[] {44, 30, 26} : new double[] {39, 32, 29});
    int[][] cells =
        enlarged == null
            ? new int[][] {{0, 0, 1, 2}, {1, 0, 1, 1}, {1, 1, 1, 1}, {0, 2, 2, 1}}
            : new int[][] {{0, 0, 2, 3}};
    for (int place = 0; place < cells.length; place++) {
      int[] cell = cells[place];
      GridPane.setConstraints(wanted.get(place), cell[0], cell[1], cell[2], cell[3]);
    }
    if (!grid.getChildren().equals(wanted)) {
      grid.getChildren().setAll(wanted);
    }
    magnify();
  }

  private void magnify() {
    double usual = Math.max(1, Math.floor(8 * grid.getHeight() / PLAIN_HEIGHT) / 8);
    made.forEach(
        (panel, live) -> live.view().setMagnification(panel == enlarged ? 1.25 * usual : usual));
  }

  private Node menu(Panel panel) {
    MenuButton menu =
        Controls.explained(
            new MenuButton("", new FontIcon(Feather.MORE_VERTICAL)),
            Texts.get("live.slot.explanation"));
    menu.setId(Texts.id(panel) + "-menu");
    menu.setAccessibleText(Texts.get("live.slot", panel.title()));
    menu.getStyleClass().addAll("slot-menu", Styles.FLAT, Styles.BUTTON_ICON, Tweaks.NO_ARROW);
    MenuItem size =
        Controls.item(Texts.get("live.enlarge"), () -> enlarge(enlarged == panel ? null : panel));
    menu.setOnShowing(
        event -> size.setText(Texts.get(enlarged == panel ? "live.all-views" : "live.enlarge")));
    menu.getItems().addAll(size, new SeparatorMenuItem());
    for (Panel other : Panel.values()) {
      if (other != panel) {
        menu.getItems()
            .add(Controls.item(Texts.get("live.swap", other.title()), () -> swap(panel, other)));
      }
    }
    if (panel == Panel.FIELDS) {
      menu.getItems()
          .add(
              1,
              Controls.item(
                  Texts.get("live.rim"),
                  () -> session.changeView(view -> view.withRim(!view.rim()))));
    }
    StackPane.setAlignment(menu, Pos.TOP_RIGHT);
    StackPane.setMargin(menu, new Insets(3, 1, 0, 0));
    return menu;
  }
}
