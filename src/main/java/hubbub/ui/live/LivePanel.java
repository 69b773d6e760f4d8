package hubbub.ui.live;

import hubbub.picture.Painter;
import hubbub.picture.Panel;
import hubbub.picture.plots.FieldsPainter;
import hubbub.text.Texts;
import hubbub.ui.session.PictureView;
import hubbub.ui.session.Session;
import javafx.geometry.Point2D;
import javafx.scene.layout.StackPane;

/**
 * One live view of the session, with its pointer and keyboard gestures. Make it once and keep it.
 */
public final class LivePanel {
  private final PictureView view;
  private final StackPane pane;

  public LivePanel(Session session, Panel panel) {
    view = new PictureView(session, panel.title());
    view.setAccessibleHelp(panel.description());
    pane = new StackPane(view);
    pane.setMinSize(0, 0);
    pane.getStyleClass().addAll("panel", Texts.id(panel) + "-panel");
    Painter painter = panel.painter();
    session.subjectProperty().subscribe(() -> view.show(painter.of(session.subject())));
    view.show(painter.of(session.subject()));
    switch (panel) {
      case NETWORK -> new NetworkGestures(session, view, pane).install();
      case ORDER -> new RewindGestures(session, view, pane).install();
      case FIELDS -> chooseOnPlane(session);
      default -> {} // A view need not have gestures.
    }
  }

  public StackPane node() {
    return pane;
  }

  public PictureView view() {
    return view;
  }

  private void chooseOnPlane(Session session) {
    HoverLabel hover = new HoverLabel(pane);
    view.setOnMouseMoved(
        event -> {
          int partition = partitionAt(session, view.pointOf(event));
          hover.show(
              partition < 0 ? "" : Descriptions.partition(session.moment(), partition),
              event.getX(),
              event.getY());
        });
    view.setOnMouseExited(event -> hover.hide());
    view.setOnMousePressed(
        event -> Highlight.toggle(session, partitionAt(session, view.pointOf(event))));
  }

  private int partitionAt(Session session, Point2D point) {
    return FieldsPainter.partitionAt(session.subject(), view.surface(), point.getX(), point.getY());
  }
}
