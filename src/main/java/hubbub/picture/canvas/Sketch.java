package hubbub.picture.canvas;

import java.awt.Color;
import java.awt.Graphics2D;

/** Graphics, with quick ways to draw the marks that come in thousands. Lengths are in points. */
public interface Sketch {
  /** The opacity that a web nears where very many of its lines cross. */
  double DENSEST_WEB = 0.42;

  Graphics2D graphics();

  void dot(double x, double y, double radius, int rgb, double opacity);

  /** Faint lines, each given as x, y, x, y. However many cross, they stay translucent. */
  void web(float[] ends, int lines, double width, Color colour, double opacity);

  /** One line through points given as x, y. */
  void trace(float[] points, int count, double width, Color colour, double opacity);
}
