package hubbub.picture;

import java.awt.Graphics2D;

/**
 * Draws one view of a run. What it draws depends on its arguments alone, but it may cache, so one
 * painter serves one thread at a time.
 */
@FunctionalInterface
public interface Painter {
  void paint(Graphics2D g, Surface surface, PaintState subject);

  default Picture of(PaintState subject) {
    return new Painting(this, subject);
  }

  /** A painter with its subject. */
  record Painting(Painter painter, PaintState subject) implements Picture {
    @Override
    public void paint(Graphics2D g, Surface surface) {
      painter.paint(g, surface, subject);
    }
  }
}
