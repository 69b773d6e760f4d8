package hubbub.picture.sweep;

import hubbub.picture.canvas.Drawing;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.annotations.XYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.event.AnnotationChangeListener;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;

/** Coloured rectangles on a plot. JFreeChart's own blocks cannot follow a logarithmic axis. */
final class SweepCells implements XYAnnotation {
  /** Neighbours overlap by this much, or a smoothing renderer would show seams between them. */
  private static final double OVERLAP = 0.6;

  private final List<Cell> cells = new ArrayList<>();

  private record Cell(double x0, double x1, double y0, double y1, Color colour) {}

  void add(double x0, double x1, double y0, double y1, Color colour) {
    cells.add(new Cell(x0, x1, y0, y1, colour));
  }

  @Override
  public void draw(
      Graphics2D outer,
      XYPlot plot,
      Rectangle2D area,
      ValueAxis x,
      ValueAxis y,
      int renderer,
      PlotRenderingInfo info) {
    Object smoothing = outer.getRenderingHint(RenderingHints.KEY_ANTIALIASING);
    outer.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
    Rectangle2D shape = new Rectangle2D.Double();
    for (Cell cell : cells) {
      shape.setFrameFromDiagonal(
          x.valueToJava2D(cell.x0(), area, RectangleEdge.BOTTOM),
          y.valueToJava2D(cell.y0(), area, RectangleEdge.LEFT),
          x.valueToJava2D(cell.x1(), area, RectangleEdge.BOTTOM),
          y.valueToJava2D(cell.y1(), area, RectangleEdge.LEFT));
      shape.setRect(
          shape.getX() - OVERLAP,
          shape.getY() - OVERLAP,
          shape.getWidth() + 2 * OVERLAP,
          shape.getHeight() + 2 * OVERLAP);
      Drawing.fill(outer, shape, cell.colour());
    }
    outer.setRenderingHint(
        RenderingHints.KEY_ANTIALIASING,
        smoothing == null ? RenderingHints.VALUE_ANTIALIAS_ON : smoothing);
  }

  @Override
  public void addChangeListener(AnnotationChangeListener listener) {
    // The cells do not change once they are on a plot.
  }

  @Override
  public void removeChangeListener(AnnotationChangeListener listener) {
    // No listener was kept.
  }
}
