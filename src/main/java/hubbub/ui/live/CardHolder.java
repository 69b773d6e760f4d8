package hubbub.ui.live;

import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.session.Session;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** Shows a node's card at the side of the network's panel, where it leaves the node in sight. */
public final class CardHolder {
  private final Session session;
  private final Pane panel;
  private final Node view;
  private final StackPane holder = new StackPane();

  CardHolder(Session session, Pane panel, Node view) {
    this.session = session;
    this.panel = panel;
    this.view = view;
    holder.getStyleClass().add("card-holder");
    holder.setUserData(this);
    holder.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
    holder.setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            hide();
            event.consume();
          }
        });
    StackPane.setMargin(holder, new Insets(34, 8, 8, 8));
    session.networkProperty().subscribe((before, now) -> hide());
  }

  /** Closes the card that is open in a scene, and returns whether there was one. */
  public static boolean closeIn(Scene scene) {
    Node open = scene.lookup(".card-holder");
    if (open != null && open.getUserData() instanceof CardHolder card) {
      card.hide();
      return true;
    }
    return false;
  }

  /** The node is drawn at x, in the panel's coordinates. */
  void show(int node, double x) {
    hide();
    Button close = Controls.iconButton(Feather.X, Texts.get("live.card.close"), this::hide);
    StackPane.setAlignment(close, Pos.TOP_RIGHT);
    holder.getChildren().setAll(new NodeCard(session, node, this::hide).node(), close);
    StackPane.setAlignment(holder, x < panel.getWidth() / 2 ? Pos.TOP_RIGHT : Pos.TOP_LEFT);
    panel.getChildren().add(panel.getChildren().indexOf(view) + 1, holder);
  }

  void hide() {
    if (holder.isFocusWithin()) {
      view.requestFocus();
    }
    panel.getChildren().remove(holder);
  }
}
