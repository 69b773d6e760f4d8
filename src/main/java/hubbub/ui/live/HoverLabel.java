package hubbub.ui.live;

import javafx.scene.control.Label;
import javafx.scene.layout.Pane;

/** A few words beside the pointer, kept inside their panel. */
final class HoverLabel {
  private static final double OFFSET = 14;

  private final Pane panel;
  private final Label label = new Label();

  HoverLabel(Pane panel) {
    this.panel = panel;
    label.getStyleClass().add("hover-label");
    label.setManaged(false);
    label.setMouseTransparent(true);
    label.setVisible(false);
    panel.getChildren().add(label);
  }

  /** Empty text hides it. */
  void show(String text, double x, double y) {
    label.setVisible(!text.isEmpty());
    label.setText(text);
    label.applyCss();
    double width = Math.min(label.prefWidth(-1), panel.getWidth());
    double height = label.prefHeight(width);
    double top = y + OFFSET + height > panel.getHeight() ? y - OFFSET - height : y + OFFSET;
    label.resizeRelocate(
        Math.max(0, Math.min(x + OFFSET, panel.getWidth() - width)), top, width, height);
  }

  void hide() {
    label.setVisible(false);
  }
}
