package hubbub.picture;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;

/**
 * The area that a picture fills, in points. The graphics' transform maps points to pixels, so text
 * and lines scale with it.
 *
 * @param vector whether the output is SVG, where no part may be drawn as a cached image
 */
public record Surface(double width, double height, Theme theme, boolean vector, Detail detail) {
  public Surface(double width, double height, Theme theme, boolean vector) {
    this(width, height, theme, vector, Detail.FULL);
  }

  public Surface with(Detail other) {
    return new Surface(width, height, theme, vector, other);
  }

  public Rectangle2D bounds() {
    return new Rectangle2D.Double(0, 0, width, height);
  }

  public Surface resized(double otherWidth, double otherHeight) {
    return new Surface(otherWidth, otherHeight, theme, vector, detail);
  }

  /** Sets the graphics to draw smoothly, with text that measures the same at every scale. */
  public static void prepare(Graphics2D g) {
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
  }
}
