package hubbub.ui.live;

import hubbub.dynamics.Ticks;
import hubbub.picture.plots.OrderPainter;
import hubbub.picture.plots.TimeAxis;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import hubbub.ui.session.PictureView;
import hubbub.ui.session.Session;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** Dragging back along R(t) to rewind, and scrolling to see more or less time. */
final class RewindGestures {
  private static final double SHORTEST_SPAN = 5;
  private static final double LONGEST_SPAN = 10_000;

  private final Session session;
  private final PictureView view;
  private final HoverLabel hover;
  private final Region undone = new Region();

  /** The axis as it was when the drag began; null outside a drag. */
  private @Nullable TimeAxis held;

  RewindGestures(Session session, PictureView view, Pane panel) {
    this.session = session;
    this.view = view;
    undone.getStyleClass().add("rewound");
    undone.setManaged(false);
    undone.setMouseTransparent(true);
    undone.setVisible(false);
    panel.getChildren().add(undone);
    hover = new HoverLabel(panel);
  }

  void install() {
    view.setFocusTraversable(true);
    view.setOnMouseMoved(this::hovered);
    view.setOnMouseExited(event -> hover.hide());
    view.setOnMousePressed(this::pressed);
    view.setOnMouseDragged(this::dragged);
    view.setOnMouseReleased(this::released);
    view.setOnKeyPressed(this::keyed);
    view.setOnScroll(event -> stretch(session, Math.pow(1.25, -event.getDeltaY() / 40)));
  }

  /** Shows so many times as much time. */
  static void stretch(Session session, double factor) {
    session.changeView(
        now ->
            now.withTimeSpan(
                Math.max(SHORTEST_SPAN, Math.min(LONGEST_SPAN, now.timeSpan() * factor))));
  }

  /** Pauses, and goes back by a tenth of what the plot shows. */
  static void back(Session session) {
    session.playingProperty().set(false);
    session.seek(session.moment().tick() - stride(session));
  }

  static long stride(Session session) {
    return Ticks.of(session.view().timeSpan() / 10);
  }

  private void hovered(MouseEvent event) {
    Point2D point = view.pointOf(event);
    boolean past = isPast(point);
    view.setCursor(past ? Cursor.H_RESIZE : Cursor.DEFAULT);
    hover.show(past ? Texts.get("live.rewind.hint") : "", event.getX(), event.getY());
  }

  private void pressed(MouseEvent event) {
    view.requestFocus();
    Point2D point = view.pointOf(event);
    if (!axis().area().contains(point.getX(), point.getY())) {
      Highlight.toggle(
          session,
          OrderPainter.partitionAt(session.subject(), view.surface(), point.getX(), point.getY()));
    }
  }

  // A plain click does nothing, so that no run is rewound by accident.
  private void dragged(MouseEvent event) {
    Point2D point = view.pointOf(event);
    if (held == null) {
      if (event.isStillSincePress() || !isPast(point)) {
        return;
      }
      held = axis();
      session.playingProperty().set(false);
    }
    double time = Ticks.time(held.tickAt(point.getX(), session.moment()));
    Point2D corner = view.localOf(held.x(time), held.area().getY());
    Point2D end =
        view.localOf(held.x(Math.min(held.to(), session.moment().time())), held.area().getMaxY());
    undone.resizeRelocate(
        corner.getX(),
        corner.getY(),
        Math.max(2, end.getX() - corner.getX()),
        end.getY() - corner.getY());
    undone.setVisible(true);
    hover.show(Texts.get("live.rewind.to", Numbers.fixed(time, 1)), corner.getX(), corner.getY());
  }

  private void released(MouseEvent event) {
    if (held != null) {
      session.seek(held.tickAt(view.pointOf(event).getX(), session.moment()));
      held = null;
      undone.setVisible(false);
      hover.show(Texts.get("live.rewind.done"), event.getX(), event.getY());
    }
  }

  private void keyed(KeyEvent event) {
    if (event.getCode() == KeyCode.LEFT) {
      back(session);
      event.consume();
    }
  }

  private boolean isPast(Point2D point) {
    TimeAxis axis = axis();
    return axis.area().contains(point.getX(), point.getY())
        && point.getX() <= axis.x(session.moment().time());
  }

  private TimeAxis axis() {
    return TimeAxis.of(session.subject(), view.surface());
  }
}
