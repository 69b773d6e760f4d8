package hubbub.ui.live;

import hubbub.experiment.View;
import hubbub.network.Layout;
import hubbub.picture.hypergraph.HypergraphPainter;
import hubbub.picture.network.NetworkGeometry;
import hubbub.ui.session.Edit;
import hubbub.ui.session.PictureView;
import hubbub.ui.session.Session;
import java.util.List;
import java.util.Map;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;

/** Hovering, clicking, dragging and zooming in the network's view, by pointer and by keyboard. */
final class NetworkGestures {
  static final double ZOOM_STEP = 1.4;

  private static final double KEY_PAN = 40;
  private static final double CLICK_SLACK = 4;

  private final Session session;
  private final PictureView view;
  private final HoverLabel hover;
  private final CardHolder card;
  private Point2D last = Point2D.ZERO;
  private Map<Integer, Layout.Point> movedBefore = Map.of();
  private int grabbed = -1;
  private boolean dragging;
  private int keyedRank = -1;

  NetworkGestures(Session session, PictureView view, Pane panel) {
    this.session = session;
    this.view = view;
    hover = new HoverLabel(panel);
    card = new CardHolder(session, panel, view);
  }

  void install() {
    view.setFocusTraversable(true);
    view.setOnMouseMoved(this::hovered);
    view.setOnMouseExited(event -> hover.hide());
    view.setOnMousePressed(this::pressed);
    view.setOnMouseDragged(this::dragged);
    view.setOnMouseReleased(this::released);
    view.setOnKeyPressed(this::keyed);
    view.setOnScroll(
        event ->
            zoom(
                Math.pow(ZOOM_STEP, event.getDeltaY() / 80),
                view.pointAt(event.getSceneX(), event.getSceneY())));
    view.setOnZoom(
        event -> zoom(event.getZoomFactor(), view.pointAt(event.getSceneX(), event.getSceneY())));
    session.networkProperty().subscribe((before, now) -> grabbed = -1);
    session.onReveal(this::reveal);
  }

  /** Zooms about the middle. */
  static void zoom(Session session, PictureView view, double factor) {
    NetworkGeometry geometry = new NetworkGeometry(session.subject(), view.surface());
    session.changeView(
        now ->
            now.with(
                geometry.zoomed(factor, view.surface().width() / 2, view.surface().height() / 2)));
  }

  private void zoom(double factor, Point2D about) {
    hover.hide();
    session.changeView(now -> now.with(geometry().zoomed(factor, about.getX(), about.getY())));
  }

  private void reveal(int node) {
    if (view.getScene() == null) {
      return;
    }
    if (showsHypergraph()) {
      session.changeView(now -> now.with(View.Style.PHASES));
    }
    session.changeView(now -> now.with(geometry().centredOn(node)));
    openCard(node);
  }

  private void openCard(int node) {
    if (session.moment().network().isInfluencer(node)) {
      session.changeView(now -> now.withHub(node));
    }
    Highlight.set(session, session.moment().network().partitions().of(node));
    NetworkGeometry geometry = geometry();
    card.show(node, view.localOf(geometry.x(node), 0).getX());
  }

  private void hovered(MouseEvent event) {
    Point2D point = view.pointOf(event);
    int node = nodeAt(point);
    int partition = node < 0 ? discAt(point) : View.NONE;
    String text = node >= 0 ? Descriptions.node(session.moment(), node) : "";
    if (partition != View.NONE) {
      text = Descriptions.partition(session.moment(), partition);
    }
    hover.show(text, event.getX(), event.getY());
    view.setCursor(text.isEmpty() ? Cursor.DEFAULT : Cursor.HAND);
  }

  private void pressed(MouseEvent event) {
    view.requestFocus();
    hover.hide();
    card.hide();
    last = view.pointOf(event);
    grabbed = nodeAt(last);
    movedBefore = session.view().moved();
    dragging = false;
  }

  private void dragged(MouseEvent event) {
    Point2D point = view.pointOf(event);
    dragging |= point.distance(last) > CLICK_SLACK;
    if (!dragging) {
      return;
    }
    if (grabbed >= 0 && event.isPrimaryButtonDown() && !showsHypergraph()) {
      double x = Math.max(0, Math.min(view.surface().width(), point.getX()));
      double y = Math.max(0, Math.min(view.surface().height(), point.getY()));
      session.changeView(now -> now.withMoved(grabbed, geometry().pointAt(x, y)));
    } else {
      pan(point.getX() - last.getX(), point.getY() - last.getY());
    }
    last = point;
  }

  private void released(MouseEvent event) {
    if (dragging) {
      if (!movedBefore.equals(session.view().moved())) {
        session.edited(new Edit.Moves(movedBefore, session.view().moved()));
      }
    } else if (grabbed >= 0 && showsHypergraph()) {
      card.show(grabbed, event.getX());
    } else if (grabbed >= 0) {
      openCard(grabbed);
    } else if (event.getClickCount() == 2) {
      session.changeView(now -> now.with(View.Camera.FIT));
    } else {
      Highlight.toggle(session, discAt(last));
    }
  }

  private void keyed(KeyEvent event) {
    switch (event.getCode()) {
      case LEFT -> pan(KEY_PAN, 0);
      case RIGHT -> pan(-KEY_PAN, 0);
      case UP -> pan(0, KEY_PAN);
      case DOWN -> pan(0, -KEY_PAN);
      case ESCAPE -> {
        card.hide();
        Highlight.set(session, View.NONE);
        return;
      }
      case ENTER -> openNextInfluencer();
      default -> {
        return;
      }
    }
    event.consume();
  }

  private void openNextInfluencer() {
    List<Integer> influencers = session.moment().network().influencers();
    if (!influencers.isEmpty()) {
      keyedRank = (keyedRank + 1) % influencers.size();
      session.changeView(now -> now.with(View.Camera.FIT));
      openCard(influencers.get(keyedRank));
    }
  }

  private void pan(double dx, double dy) {
    session.changeView(now -> now.with(geometry().panned(dx, dy)));
  }

  private int nodeAt(Point2D point) {
    return showsHypergraph()
        ? HypergraphPainter.influencerAt(
            session.subject(), view.surface(), point.getX(), point.getY())
        : geometry().nodeAt(point.getX(), point.getY());
  }

  private int discAt(Point2D point) {
    return showsHypergraph()
        ? HypergraphPainter.partitionAt(
            session.subject(), view.surface(), point.getX(), point.getY())
        : View.NONE;
  }

  private boolean showsHypergraph() {
    return session.view().style() == View.Style.HYPERGRAPH;
  }

  private NetworkGeometry geometry() {
    return new NetworkGeometry(session.subject(), view.surface());
  }
}
