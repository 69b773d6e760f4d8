package hubbub.ui.live;

import hubbub.ui.Session;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import org.controlsfx.control.PopOver;
import org.jspecify.annotations.Nullable;

/** Shows a node's card beside it, until the user clicks elsewhere or the network changes. */
final class NodePopOver {
  private final Session session;
  private @Nullable PopOver shown;

  NodePopOver(Session session) {
    this.session = session;
    session.networkProperty().addListener((property, before, now) -> hide());
  }

  void show(int node, Node owner, Point2D local) {
    hide();
    PopOver popOver = new PopOver(new NodeCard(session, node, this::hide).node());
    popOver.setDetachable(false);
    popOver.setAnimated(false);
    popOver.setConsumeAutoHidingEvents(false);
    popOver.setArrowLocation(PopOver.ArrowLocation.LEFT_CENTER);
    popOver.getRoot().getStylesheets().addAll(owner.getScene().getStylesheets());
    Point2D screen = owner.localToScreen(local);
    popOver.show(owner, screen.getX() + 6, screen.getY());
    shown = popOver;
  }

  void hide() {
    if (shown != null) {
      shown.hide();
      shown = null;
    }
  }
}
