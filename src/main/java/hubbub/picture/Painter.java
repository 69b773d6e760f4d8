package hubbub.picture;

import java.awt.Graphics2D;

/**
 * Draws one view of a run. What it draws depends on its arguments alone, but it may cache, so one
 * painter serves one thread at a time.
 */
@FunctionalInterface
public interface Painter {
  void paint(Graphics2D g, Surface surface, Subject subject);

  default Picture of(Subject subject) {
    return (g, surface) -> paint(g, surface, subject);
  }
}
