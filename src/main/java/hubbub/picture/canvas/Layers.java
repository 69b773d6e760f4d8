package hubbub.picture.canvas;

import hubbub.picture.Surface;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Paints a still layer, kept from frame to frame, under a moving one. */
public final class Layers {
  private @Nullable RasterSketch sketch;
  private double scale;
  private List<Object> stillKey = List.of();
  private int[] stillPixels = new int[0];

  /** The key holds all that the still layer depends on, apart from the surface. */
  public void paint(
      Graphics2D g, Surface surface, Object key, Consumer<Sketch> still, Consumer<Sketch> moving) {
    if (surface.vector()) {
      Sketch shapes = new VectorSketch(g);
      Drawing.clear(g, surface);
      still.accept(shapes);
      moving.accept(shapes);
      return;
    }
    AffineTransform transform = g.getTransform();
    RasterSketch raster = raster(surface, transform.getScaleX());
    int[] pixels = raster.pixels();
    List<Object> wanted = List.of(surface, key);
    if (wanted.equals(stillKey)) {
      System.arraycopy(stillPixels, 0, pixels, 0, pixels.length);
    } else {
      Arrays.fill(pixels, surface.theme().background().getRGB());
      still.accept(raster);
      System.arraycopy(pixels, 0, stillPixels, 0, pixels.length);
      stillKey = wanted;
    }
    moving.accept(raster);
    g.setTransform(new AffineTransform());
    g.drawImage(
        raster.image(),
        (int) Math.round(transform.getTranslateX()),
        (int) Math.round(transform.getTranslateY()),
        null);
    g.setTransform(transform);
  }

  private RasterSketch raster(Surface surface, double wantedScale) {
    int width = Math.max(1, (int) Math.ceil(surface.width() * wantedScale - 1e-6));
    int height = Math.max(1, (int) Math.ceil(surface.height() * wantedScale - 1e-6));
    if (sketch == null
        || scale != wantedScale
        || sketch.image().getWidth() != width
        || sketch.image().getHeight() != height) {
      sketch = new RasterSketch(width, height, wantedScale);
      scale = wantedScale;
      stillPixels = new int[width * height];
      stillKey = List.of();
    }
    return sketch;
  }
}
