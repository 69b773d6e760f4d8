package hubbub.ui.live;

import atlantafx.base.theme.Styles;
import hubbub.experiment.View;
import hubbub.picture.Panel;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.Segments;
import hubbub.ui.session.Session;
import hubbub.ui.shell.Shell;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** The live tab: the side bar and a grid of views. */
public final class LivePage {
  private final Session session;
  private final ViewGrid views;
  private final BorderPane page = new BorderPane();

  LivePage(Shell shell, boolean firstLaunch) {
    session = shell.session();
    views = new ViewGrid(session);
    views.live(Panel.NETWORK).node().getChildren().addAll(tools(), caption());
    page.setLeft(Sidebar.of(shell, new FirstCue(shell, firstLaunch).node(), why()));
    page.setCenter(views.node());
  }

  public void show(Panel panel) {
    views.show(panel);
  }

  /** Brings the influencer's view, or takes it away. */
  void toggleWhy() {
    if (views.shows(Panel.INFLUENCER).get()) {
      views.hide(Panel.INFLUENCER);
    } else {
      views.show(Panel.INFLUENCER);
    }
  }

  private Node why() {
    Button why = Controls.wideButton("live.why", this::toggleWhy);
    why.textProperty()
        .bind(
            views
                .shows(Panel.INFLUENCER)
                .map(shown -> Texts.get(shown ? "live.why.hide" : "live.why")));
    why.getStyleClass().addAll(Styles.ACCENT, Styles.BUTTON_OUTLINED);
    return why;
  }

  Node node() {
    return page;
  }

  void zoom(double factor) {
    NetworkGestures.zoom(session, views.live(Panel.NETWORK).view(), factor);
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
    session.viewProperty().map(View::style).subscribe(styles::show);
    HBox tools = new HBox(6, zooming, styles.node());
    tools.getStyleClass().add("network-tools");
    tools.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
    StackPane.setAlignment(tools, Pos.TOP_RIGHT);
    // In a narrow view they go below the title.
    views
        .live(Panel.NETWORK)
        .node()
        .widthProperty()
        .subscribe(
            width ->
                StackPane.setMargin(
                    tools,
                    width.doubleValue() < 520 ? new Insets(28, 6, 0, 0) : new Insets(4, 28, 0, 0)));
    return tools;
  }

  private Node caption() {
    Label caption = Controls.paragraph("", "caption");
    caption.textProperty().bind(session.watch(now -> now.moment().caption()));
    caption.setMouseTransparent(true);
    StackPane.setAlignment(caption, Pos.BOTTOM_CENTER);
    StackPane.setMargin(caption, new Insets(0, 90, 32, 90));
    return caption;
  }
}
