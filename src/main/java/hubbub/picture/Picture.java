package hubbub.picture;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;

/** Anything that can be shown on screen, saved as PNG or SVG, or made a movie's frame. */
@FunctionalInterface
public interface Picture {
  /** Fills the whole surface, background included. The graphics have been prepared. */
  void paint(Graphics2D g, Surface surface);

  /** Paints over all of an image, at so many pixels to a point. */
  default void paint(BufferedImage image, double scale, Theme theme) {
    Graphics2D g = image.createGraphics();
    try {
      Surface.prepare(g);
      g.scale(scale, scale);
      paint(g, new Surface(image.getWidth() / scale, image.getHeight() / scale, theme, false));
    } finally {
      g.dispose();
    }
  }

  /** Paints into one part of a larger surface. */
  default void paint(Graphics2D g, Surface whole, Rectangle2D part) {
    Graphics2D inner = (Graphics2D) g.create();
    try {
      inner.clip(part);
      inner.translate(part.getX(), part.getY());
      paint(inner, whole.resized(part.getWidth(), part.getHeight()));
    } finally {
      inner.dispose();
    }
  }

  default Picture with(Detail detail) {
    return (g, surface) -> paint(g, surface.with(detail));
  }

  /** This picture with its text and lines so many times larger. */
  default Picture magnified(double factor) {
    return (g, surface) -> {
      Graphics2D inner = (Graphics2D) g.create();
      try {
        inner.scale(factor, factor);
        paint(inner, surface.resized(surface.width() / factor, surface.height() / factor));
      } finally {
        inner.dispose();
      }
    };
  }
}
