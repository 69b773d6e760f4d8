package hubbub.picture.phase;

import hubbub.picture.Surface;
import hubbub.picture.Theme;
import hubbub.picture.canvas.Drawing;
import hubbub.picture.canvas.Fonts;
import hubbub.text.Texts;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Arc2D;

/** The legend of the phase colours. */
public final class PhaseWheel {
  /** The width of the strip that it needs on the right of a surface. */
  public static final double ROOM = 84;

  private static final double RADIUS = 23;
  private static final int SEGMENTS = 60;

  private PhaseWheel() {}

  /** Draws it in the bottom right corner. When turning, phases count from the mean phase. */
  public static void paint(Graphics2D g, Surface surface, boolean turning) {
    double x = surface.width() - ROOM / 2 - 4;
    double y = surface.height() - RADIUS - 13;
    Theme theme = surface.theme();
    Drawing.fill(g, Drawing.circle(x, y, RADIUS + 5), theme.background());
    ring(g, x, y, RADIUS, 7);
    Font font = Fonts.regular(10.5);
    String label = Texts.get(turning ? "live.wheel.turning" : "live.wheel");
    Drawing.text(g, label, Fonts.regular(10), theme.muted(), x, y, Drawing.CENTRE);
    Drawing.text(g, "0", font, theme.muted(), x + RADIUS + 7, y, Drawing.LEFT);
    Drawing.text(g, "π", font, theme.muted(), x - RADIUS - 7, y, Drawing.RIGHT);
    Drawing.text(g, "π/2", font, theme.muted(), x, y - RADIUS - 12, Drawing.CENTRE);
  }

  public static void ring(Graphics2D g, double x, double y, double radius, double width) {
    double degrees = 360.0 / SEGMENTS;
    for (int segment = 0; segment < SEGMENTS; segment++) {
      // Segments overlap a little, so that no seam shows.
      Arc2D arc = new Arc2D.Double();
      arc.setArcByCenter(x, y, radius, (segment - 0.7) * degrees, 1.4 * degrees, Arc2D.OPEN);
      Drawing.draw(
          g, arc, PhaseColours.of(Math.toRadians(segment * degrees)), Drawing.solid(width));
    }
  }
}
