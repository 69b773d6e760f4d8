package hubbub.picture;

import java.awt.Graphics2D;

/**
 * Draws one view of a run. What it draws depends on its arguments alone, but it may cache, so one
 * painter serves one thread at a time. The flashes alone also depend on the last few frames.
 */
@FunctionalInterface
public interface Painter {
  void paint(Graphics2D g, Surface surface, PaintState state);

  default Picture of(PaintState state) {
    return new Painting(this, state);
  }

  /** A painter with the state that it draws. */
  record Painting(Painter painter, PaintState state) implements Picture {
    @Override
    public void paint(Graphics2D g, Surface surface) {
      painter.paint(g, surface, state);
    }
  }
}
