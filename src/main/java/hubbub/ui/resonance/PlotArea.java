package hubbub.ui.resonance;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;

/** Learns where its plot was last drawn, and converts between the screen and the plot's axes. */
final class PlotArea extends AbstractXYAnnotation {
  private static final long serialVersionUID = 1;

  private final transient Rectangle2D area = new Rectangle2D.Double();
  private final XYPlot plot;
  private final transient Runnable drawn;

  PlotArea(XYPlot plot, Runnable drawn) {
    this.plot = plot;
    this.drawn = drawn;
  }

  @Override
  public void draw(
      Graphics2D g,
      XYPlot owner,
      Rectangle2D dataArea,
      ValueAxis x,
      ValueAxis y,
      int renderer,
      PlotRenderingInfo info) {
    area.setRect(dataArea);
    drawn.run();
  }

  /** Empty outside the plot. */
  Optional<Point2D> valuesAt(double x, double y) {
    if (!area.contains(x, y)) {
      return Optional.empty();
    }
    return Optional.of(
        new Point2D.Double(
            plot.getDomainAxis().java2DToValue(x, area, RectangleEdge.BOTTOM),
            plot.getRangeAxis().java2DToValue(y, area, RectangleEdge.LEFT)));
  }

  Rectangle2D onScreen(Rectangle2D values) {
    Rectangle2D shown = new Rectangle2D.Double();
    shown.setFrameFromDiagonal(
        plot.getDomainAxis().valueToJava2D(values.getMinX(), area, RectangleEdge.BOTTOM),
        plot.getRangeAxis().valueToJava2D(values.getMinY(), area, RectangleEdge.LEFT),
        plot.getDomainAxis().valueToJava2D(values.getMaxX(), area, RectangleEdge.BOTTOM),
        plot.getRangeAxis().valueToJava2D(values.getMaxY(), area, RectangleEdge.LEFT));
    return shown;
  }
}
