package hubbub.ui.live;

import hubbub.experiment.View;
import hubbub.picture.Panel;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.Segments;
import hubbub.ui.session.Session;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** The live tab: the side bar and a grid of views. */
public final class LivePage {
  /** The views' text grows on screens taller than this many points. */
  private static final double PLAIN_HEIGHT = 720;

  private final Session session;
  private final Map<Panel, LivePanel> made = new EnumMap<>(Panel.class);
  private final List<Slot> slots =
      List.of(
          new Slot(Panel.NETWORK),
          new Slot(Panel.FIELDS),
          new Slot(Panel.PREDICTION),
          new Slot(Panel.ORDER));
  private final GridPane grid = new GridPane();
  private final BorderPane page = new BorderPane();

  /** A place in the grid, for any view of the same shape as its first. */
  private record Slot(Panel first, StackPane pane) {
    Slot(Panel first) {
      this(first, new StackPane());
    }
  }

  LivePage(Session session, Node sections) {
    this.session = session;
    slots.forEach(slot -> slot.pane().getChildren().add(live(slot.first()).node()));
    live(Panel.NETWORK).node().getChildren().addAll(tools(), caption());
    grid.setId("views");
    grid.setMinSize(0, 0);
    Controls.shareWidth(grid, 66, 34);
    Controls.shareHeight(grid, 39, 32, 29);
    grid.add(slots.get(0).pane(), 0, 0, 1, 2);
    grid.add(slots.get(1).pane(), 1, 0);
    grid.add(slots.get(2).pane(), 1, 1);
    grid.add(slots.get(3).pane(), 0, 2, 2, 1);
    grid.heightProperty().subscribe(this::magnify);
    page.setLeft(Sidebar.of(session, sections));
    page.setCenter(grid);
  }

  /** Brings a view onto the page: to its own slot, or else to the first one of its shape. */
  public void show(Panel panel) {
    slots.stream()
        .filter(slot -> slot.first().shape() == panel.shape())
        .min(Comparator.comparing(slot -> slot.first() != panel))
        .filter(slot -> live(panel).node().getParent() == null)
        .ifPresent(slot -> slot.pane().getChildren().setAll(live(panel).node()));
    magnify();
  }

  private LivePanel live(Panel panel) {
    return made.computeIfAbsent(panel, unused -> new LivePanel(session, panel));
  }

  private void magnify() {
    double magnification = Math.max(1, Math.floor(8 * grid.getHeight() / PLAIN_HEIGHT) / 8);
    made.values().forEach(panel -> panel.view().setMagnification(magnification));
  }

  Node node() {
    return page;
  }

  void zoom(double factor) {
    NetworkGestures.zoom(session, live(Panel.NETWORK).view(), factor);
  }

  void fit() {
    session.changeView(view -> view.with(View.Camera.FIT));
  }

  private Node tools() {
    Segments<View.Style> styles =
        Segments.of(
            "live.style", View.Style.class, style -> session.changeView(view -> view.with(style)));
    HBox zooming =
        new HBox(
            Controls.iconButton(
                Feather.ZOOM_OUT,
                Texts.get("live.zoom-out"),
                () -> zoom(1 / NetworkGestures.ZOOM_STEP)),
            Controls.iconButton(
                Feather.ZOOM_IN, Texts.get("live.zoom-in"), () -> zoom(NetworkGestures.ZOOM_STEP)),
            Controls.iconButton(Feather.MAXIMIZE, Texts.get("live.fit"), this::fit));
    session
        .viewProperty()
        .map(View::style)
        .subscribe(
            style -> {
              styles.show(style);
              zooming.setDisable(style == View.Style.HYPERGRAPH);
            });
    HBox tools = new HBox(6, zooming, styles.node());
    tools.getStyleClass().add("network-tools");
    tools.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
    StackPane.setAlignment(tools, Pos.TOP_RIGHT);
    StackPane.setMargin(tools, new Insets(4, 6, 0, 0));
    return tools;
  }

  private Node caption() {
    Label caption = Controls.paragraph("", "caption");
    caption.textProperty().bind(session.watch(now -> now.moment().caption()));
    caption.setMouseTransparent(true);
    StackPane.setAlignment(caption, Pos.BOTTOM_CENTER);
    StackPane.setMargin(caption, new Insets(0, 90, 10, 90));
    return caption;
  }
}
