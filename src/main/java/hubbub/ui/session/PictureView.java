package hubbub.ui.session;

import hubbub.picture.Detail;
import hubbub.picture.Picture;
import hubbub.picture.Surface;
import hubbub.picture.Theme;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.IntBuffer;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleRole;
import javafx.scene.Scene;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/**
 * Shows a picture at whatever size it is given. The picture is painted on the session's painting
 * thread, and only the newest one: a slow picture drops frames and never holds up the window.
 */
public final class PictureView extends Region {
  private final Session session;
  private final ImageView imageView = new ImageView();
  private final InvalidationListener repaint = source -> repaint();
  private final ObservableValue<Number> renderScale =
      sceneProperty().flatMap(Scene::windowProperty).flatMap(Window::renderScaleXProperty);
  private @Nullable Picture picture;
  private @Nullable BufferedImage canvas;
  private @Nullable PixelBuffer<IntBuffer> buffer;
  private Consumer<Picture> onShown = shown -> {};
  private double magnification = 1;
  private Detail detail = Detail.FULL;
  private boolean stale;
  private boolean painting;

  public PictureView(Session session, String accessibleText) {
    this.session = session;
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    setAccessibleText(accessibleText);
    getStyleClass().add("picture");
    imageView.setManaged(false);
    imageView.setSmooth(false);
    getChildren().add(imageView);
    setMinSize(0, 0);
    setPrefSize(100, 100);
    layoutBoundsProperty().subscribe((before, now) -> repaint());
    renderScale.subscribe((before, now) -> repaint());
    visibleProperty().subscribe((before, now) -> repaint());
    session.themeProperty().addListener(new WeakInvalidationListener(repaint));
  }

  /** The picture must not read anything that the JavaFX thread goes on changing. */
  public void show(Picture next) {
    picture = next;
    repaint();
  }

  /** Draws text and lines so many times larger. */
  public void setMagnification(double value) {
    magnification = value;
    repaint();
  }

  public void setDetail(Detail value) {
    detail = value;
    repaint();
  }

  /** Runs each time a painted picture is handed to the screen. */
  public void setOnShown(Consumer<Picture> action) {
    onShown = action;
  }

  /** The surface that the picture is painted on. */
  public Surface surface() {
    return new Surface(
        getWidth() / magnification, getHeight() / magnification, session.theme(), false, detail);
  }

  /** Where on the surface the pointer is. */
  public Point2D pointOf(MouseEvent event) {
    return pointAt(event.getSceneX(), event.getSceneY());
  }

  public Point2D pointAt(double sceneX, double sceneY) {
    return sceneToLocal(sceneX, sceneY).multiply(1 / magnification);
  }

  /** From the surface's points to this node's own coordinates. */
  public Point2D localOf(double x, double y) {
    return new Point2D(x, y).multiply(magnification);
  }

  private void repaint() {
    stale = true;
    Theme theme = session.theme();
    Number pixelsPerUnit = renderScale.getValue();
    Picture next = picture;
    if (painting || next == null || pixelsPerUnit == null || !isVisible()) {
      return;
    }
    double density = pixelsPerUnit.doubleValue();
    int width = (int) Math.round(getWidth() * density);
    int height = (int) Math.round(getHeight() * density);
    if (width < 8 || height < 8) {
      return;
    }
    if (canvas == null || canvas.getWidth() != width || canvas.getHeight() != height) {
      canvas = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
    }
    BufferedImage target = canvas;
    double scale = density * magnification;
    Picture detailed = next.with(detail);
    stale = false;
    painting = true;
    session.paint(
        () -> {
          try {
            detailed.paint(target, scale, theme);
          } finally {
            Platform.runLater(() -> present(next, target, density));
          }
        });
  }

  private void present(Picture source, BufferedImage painted, double density) {
    int width = painted.getWidth();
    int height = painted.getHeight();
    if (buffer == null || buffer.getWidth() != width || buffer.getHeight() != height) {
      buffer =
          new PixelBuffer<>(
              width,
              height,
              IntBuffer.allocate(width * height),
              PixelFormat.getIntArgbPreInstance());
      imageView.setImage(new WritableImage(buffer));
    }
    imageView.setFitWidth(width / density);
    imageView.setFitHeight(height / density);
    int[] pixels = ((DataBufferInt) painted.getRaster().getDataBuffer()).getData();
    buffer.updateBuffer(
        shared -> {
          System.arraycopy(pixels, 0, shared.getBuffer().array(), 0, pixels.length);
          return null;
        });
    painting = false;
    onShown.accept(source);
    if (stale) {
      repaint();
    }
  }
}
