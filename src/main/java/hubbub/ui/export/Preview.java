package hubbub.ui.export;

import hubbub.picture.Picture;
import hubbub.picture.Surface;
import hubbub.picture.Theme;
import hubbub.text.Texts;
import hubbub.ui.session.PictureView;
import hubbub.ui.shell.Shell;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;

/** A small copy of what will be exported, in its shape and theme. */
final class Preview {
  private static final double WIDTH = 400;
  private static final double HEIGHT = 225;

  private final PictureView view;
  private final Label waiting = new Label(Texts.get("export.preview.waiting"));
  private final StackPane box;

  Preview(Shell shell) {

    view = new PictureView(shell.session(), Texts.get("export.preview"));
    view.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
    view.setOnShown(shown -> setWaiting(false));
    waiting.getStyleClass().add("hint");
    box = new StackPane(view, waiting);
    box.getStyleClass().add("export-preview");
    box.setMinSize(WIDTH + 16, HEIGHT + 16);
    box.setMaxSize(WIDTH + 16, HEIGHT + 16);
  }

  Node node() {
    return box;
  }

  /** Fades the picture while another is being made, so that it is not taken for the new one. */
  void setWaiting(boolean value) {
    waiting.setVisible(value);
    view.setOpacity(value ? 0.15 : 1);
  }

  /** The size is in points. */
  void show(Picture picture, double width, double height, Theme theme) {
    double fit = Math.min(WIDTH / width, HEIGHT / height);
    view.setPrefSize(Math.floor(width * fit), Math.floor(height * fit));
    view.show(
        (g, surface) -> {
          double scale = Math.max(surface.width() / width, surface.height() / height);
          g.scale(scale, scale);
          picture.paint(g, new Surface(width, height, theme, false));
        });
  }
}
