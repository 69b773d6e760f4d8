package hubbub.picture.canvas;

import hubbub.picture.Theme;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;

/** Draws every mark as a shape. */
record VectorSketch(Graphics2D graphics) implements Sketch {
  @Override
  public void dot(double x, double y, double radius, int rgb, double opacity) {
    Drawing.fill(graphics, Drawing.circle(x, y, radius), Theme.faded(new Color(rgb), opacity));
  }

  @Override
  public void web(float[] ends, int lines, double width, Color colour, double opacity) {
    // A path does not darken where it crosses itself, so the number of paths limits the opacity.
    double single = DENSEST_WEB * opacity / (DENSEST_WEB + opacity);
    long paths = Math.min(lines, Math.round(Math.log1p(-DENSEST_WEB) / Math.log1p(-single)));
    for (int first = 0; first < paths; first++) {
      Path2D path = new Path2D.Float();
      for (int line = first; line < lines; line += (int) paths) {
        path.moveTo(ends[4 * line], ends[4 * line + 1]);
        path.lineTo(ends[4 * line + 2], ends[4 * line + 3]);
      }
      Drawing.draw(graphics, path, Theme.faded(colour, single), Drawing.solid(width));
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
