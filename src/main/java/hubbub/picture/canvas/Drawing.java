package hubbub.picture.canvas;

import hubbub.picture.Surface;
import hubbub.picture.Theme;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Small drawing steps that the painters share. */
public final class Drawing {
  public static final double LEFT = 0;
  public static final double CENTRE = 0.5;
  public static final double RIGHT = 1;

  private Drawing() {}

  public static void clear(Graphics2D g, Surface surface) {
    g.setColor(surface.theme().background());
    g.fill(surface.bounds());
  }

  /** A panel's heading, in its top left corner. */
  public static void title(Graphics2D g, Surface surface, String title) {
    Font font = Fonts.bold(12.5);
    text(
        g, fitted(g, title, font, surface.width() - 24), font, surface.theme().ink(), 12, 15, LEFT);
  }

  /** Draws one line with its middle at y, aligned on x, and returns its width. */
  public static double text(
      Graphics2D g, String text, Font font, Color colour, double x, double y, double align) {
    double width = width(g, text, font);
    g.setFont(capable(font, text));
    g.setColor(colour);
    g.drawString(text, (float) (x - align * width), (float) (y + 0.36 * font.getSize2D()));
    return width;
  }

  /** One centred line on a plate of the background, readable over anything. */
  public static void tag(Graphics2D g, String text, Font font, Theme theme, double x, double y) {
    double width = width(g, text, font) + 8;
    double height = font.getSize2D() + 5;
    g.setColor(Theme.faded(theme.background(), 0.85));
    g.fill(new RoundRectangle2D.Double(x - width / 2, y - height / 2, width, height, 7, 7));
    text(g, text, font, theme.ink(), x, y, CENTRE);
  }

  public static double width(Graphics2D g, String text, Font font) {
    return capable(font, text).getStringBounds(text, g.getFontRenderContext()).getWidth();
  }

  // Users' names may be in scripts that the bundled font lacks.
  private static Font capable(Font font, String text) {
    return font.canDisplayUpTo(text) < 0
        ? font
        : new Font(Font.SANS_SERIF, Font.PLAIN, 1).deriveFont(font.getSize2D());
  }

  /** The text, cut short with an ellipsis if it is wider than the room. */
  public static String fitted(Graphics2D g, String text, Font font, double room) {
    String shown = text;
    int kept = Math.min(text.length(), 300);
    while (kept > 0 && width(g, shown, font) > room) {
      kept = text.offsetByCodePoints(kept, -1);
      shown = text.substring(0, kept).stripTrailing() + "…";
    }
    return shown;
  }

  /** The text broken at its line breaks, and at spaces, into lines that fit the room. */
  public static List<String> wrapped(Graphics2D g, String text, Font font, double room) {
    return Stream.of(text.strip().split("\\R", -1))
        .flatMap(line -> wrappedLine(g, line, font, room).stream())
        .toList();
  }

  private static List<String> wrappedLine(Graphics2D g, String text, Font font, double room) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : text.strip().split("\\s+", -1)) {
      String longer = line.isEmpty() ? word : line + " " + word;
      if (!line.isEmpty() && width(g, longer, font) > room) {
        lines.add(fitted(g, line, font, room));
        longer = word;
      }
      line = longer;
    }
    lines.add(fitted(g, line, font, room));
    return lines;
  }

  public static Shape circle(double x, double y, double radius) {
    return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  public static void fill(Graphics2D g, Shape shape, Color colour) {
    g.setColor(colour);
    g.fill(shape);
  }

  public static void draw(Graphics2D g, Shape shape, Color colour, BasicStroke stroke) {
    g.setColor(colour);
    g.setStroke(stroke);
    g.draw(shape);
  }

  /** A straight line, one point wide. */
  public static void line(Graphics2D g, Color colour, double x1, double y1, double x2, double y2) {
    draw(g, new Line2D.Double(x1, y1, x2, y2), colour, solid(1));
  }

  public static BasicStroke solid(double width) {
    return new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL);
  }

  public static BasicStroke dashed(double width) {
    return new BasicStroke(
        (float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, new float[] {5, 4}, 0);
  }

  /** Adds a point to a path, which may still be empty. */
  public static void extend(Path2D path, double x, double y) {
    if (path.getCurrentPoint() == null) {
      path.moveTo(x, y);
    } else {
      path.lineTo(x, y);
    }
  }

  public static void arrow(
      Graphics2D g, Color colour, double width, double x0, double y0, double x1, double y1) {
    double length = Math.hypot(x1 - x0, y1 - y0) + 1e-9;
    double head = Math.min(8, length) / length;
    double dx = (x1 - x0) * head;
    double dy = (y1 - y0) * head;
    Path2D tip = new Path2D.Double();
    tip.moveTo(x1, y1);
    tip.lineTo(x1 - dx - 0.5 * dy, y1 - dy + 0.5 * dx);
    tip.lineTo(x1 - dx + 0.5 * dy, y1 - dy - 0.5 * dx);
    tip.closePath();
    draw(g, new Line2D.Double(x0, y0, x1 - 0.8 * dx, y1 - 0.8 * dy), colour, solid(width));
    fill(g, tip, colour);
  }
}
