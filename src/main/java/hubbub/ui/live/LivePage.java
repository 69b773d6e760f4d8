package hubbub.ui.live;

import hubbub.experiment.View;
import hubbub.picture.Panel;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.Segments;
import hubbub.ui.session.Session;
import java.util.List;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.RowConstraints;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** The live tab: the side bar and the four views. */
final class LivePage {
  /** The views' text grows on screens taller than this many points. */
  private static final double PLAIN_HEIGHT = 720;

  private final Session session;
  private final LivePanel network;
  private final BorderPane page = new BorderPane();

  LivePage(Session session, Node sections) {
    this.session = session;
    network = new LivePanel(session, Panel.NETWORK);
    LivePanel fields = new LivePanel(session, Panel.FIELDS);
    LivePanel prediction = new LivePanel(session, Panel.PREDICTION);
    LivePanel order = new LivePanel(session, Panel.ORDER);
    network.node().getChildren().addAll(tools(), caption());
    GridPane grid = new GridPane();
    grid.setId("views");
    grid.setMinSize(0, 0);
    for (double percent : new double[] {66, 34}) {
      ColumnConstraints column = new ColumnConstraints();
      column.setPercentWidth(percent);
      grid.getColumnConstraints().add(column);
    }
    for (double percent : new double[] {39, 32, 29}) {
      RowConstraints row = new RowConstraints();
      row.setPercentHeight(percent);
      grid.getRowConstraints().add(row);
    }
    grid.add(network.node(), 0, 0, 1, 2);
    grid.add(fields.node(), 1, 0);
    grid.add(prediction.node(), 1, 1);
    grid.add(order.node(), 0, 2, 2, 1);
    grid.heightProperty()
        .subscribe(
            height -> {
              double magnification =
                  Math.max(1, Math.floor(8 * height.doubleValue() / PLAIN_HEIGHT) / 8);
              List.of(network, fields, prediction, order)
                  .forEach(panel -> panel.view().setMagnification(magnification));
            });
    page.setLeft(Sidebar.of(session, sections));
    page.setCenter(grid);
  }

  Node node() {
    return page;
  }

  void zoom(double factor) {
    NetworkGestures.zoom(session, network.view(), factor);
  }

  void fit() {
    session.changeView(view -> view.with(View.Camera.FIT));
  }

  private Node tools() {
    Segments<View.Style> styles =
        new Segments<>(
            List.of(View.Style.values()),
            style -> Texts.get("live.style." + Texts.id(style)),
            style -> Texts.get("live.style." + Texts.id(style) + ".explanation"),
            style -> session.changeView(view -> view.with(style)));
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
    caption.textProperty().bind(session.subjectProperty().map(now -> now.moment().caption()));
    caption.setMouseTransparent(true);
    StackPane.setAlignment(caption, Pos.BOTTOM_CENTER);
    StackPane.setMargin(caption, new Insets(0, 90, 10, 90));
    return caption;
  }
}
