package hubbub.picture.canvas;

import hubbub.picture.Theme;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;

/** Draws every mark as a shape. */
record VectorSketch(Graphics2D graphics) implements Sketch {
  @Override
  public void dot(double x, double y, double radius, int rgb, double opacity) {
    Drawing.fill(graphics, Drawing.circle(x, y, radius), Theme.faded(new Color(rgb), opacity));
  }

  @Override
  public void web(float[] ends, int lines, double width, Color colour, double opacity) {
    graphics.setColor(Theme.faded(colour, 0.7 * opacity));
    graphics.setStroke(Drawing.solid(width));
    for (int i = 0; i < 4 * lines; i += 4) {
      graphics.draw(new Line2D.Float(ends[i], ends[i + 1], ends[i + 2], ends[i + 3]));
    }
  }

  @Override
  public void trace(float[] points, int count, double width, Color colour, double opacity) {
    if (count < 2) {
      return;
    }
    Path2D path = new Path2D.Float();
    path.moveTo(points[0], points[1]);
    for (int i = 1; i < count; i++) {
      path.lineTo(points[2 * i], points[2 * i + 1]);
    }
    Drawing.draw(graphics, path, Theme.faded(colour, opacity), Drawing.solid(width));
  }
}
