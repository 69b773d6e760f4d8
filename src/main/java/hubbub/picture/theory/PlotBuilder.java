package hubbub.picture.theory;

import hubbub.picture.Theme;
import hubbub.picture.canvas.Charts;
import hubbub.picture.canvas.Drawing;
import hubbub.picture.canvas.Fonts;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** A plot that takes curves, marks and labels one by one, each over those before it. */
final class PlotBuilder {
  private final Theme theme;
  private final XYPlot plot;
  private final XYSeriesCollection data = new XYSeriesCollection();
  private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, false);
  private final LegendItemCollection key = new LegendItemCollection();

  PlotBuilder(ValueAxis x, ValueAxis y, Theme theme) {
    this.theme = theme;
    plot = Charts.plot(x, y, theme);
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setUseFillPaint(true);
    plot.setDataset(data);
    plot.setRenderer(renderer);
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    plot.setFixedLegendItems(key);
  }

  /** A linear axis with about five ticks, which leaves room for long numbers. */
  static NumberAxis sparseAxis(String label, double from, double to, Theme theme) {
    NumberAxis axis = Charts.linearAxis(label, from, to, theme);
    axis.setTickUnit(
        (NumberTickUnit) axis.getStandardTickUnits().getCeilingTickUnit((to - from) / 7));
    return axis;
  }

  XYPlot plot() {
    return plot;
  }

  XYLineAndShapeRenderer renderer() {
    return renderer;
  }

  static Point2D at(double x, double y) {
    return new Point2D.Double(x, y);
  }

  void line(List<Point2D> points, Color colour, BasicStroke stroke) {
    int series = add(points, colour);
    renderer.setSeriesLinesVisible(series, true);
    renderer.setSeriesStroke(series, stroke);
  }

  /** Marks of one shape, which is centred on the origin. */
  void marks(List<Point2D> points, Shape shape, Color colour, boolean filled) {
    int series = add(points, colour);
    renderer.setSeriesShapesVisible(series, true);
    renderer.setSeriesShape(series, shape);
    renderer.setSeriesFillPaint(series, filled ? colour : theme.background());
    renderer.setSeriesOutlineStroke(series, Drawing.solid(1.5));
  }

  /** The dots that stand for the present parameters. */
  void dots(List<Point2D> points, boolean filled, String name) {
    Shape dot = Drawing.circle(0, 0, 4);
    marks(points, dot, theme.accent(), filled);
    if (!points.isEmpty()) {
      key(name, dot, theme.accent(), filled);
    }
  }

  void key(String name, Shape shape, Color colour, boolean filled) {
    Color fill = filled ? colour : theme.background();
    key.add(new LegendItem(name, null, null, null, shape, fill, Drawing.solid(1.5), colour));
  }

  void key(String name, Color colour, BasicStroke stroke) {
    key.add(new LegendItem(name, null, null, null, new Line2D.Double(-7, 0, 7, 0), stroke, colour));
  }

  /** A label, so many points above a place in the data, and moved as needed to stay in the plot. */
  void label(String text, Point2D place, double lift) {
    plot.addAnnotation(new Label(text, place.getX(), place.getY(), lift, theme));
  }

  private int add(List<Point2D> points, Color colour) {
    int index = data.getSeriesCount();
    XYSeries series = new XYSeries(index, false);
    points.forEach(point -> series.add(point.getX(), point.getY(), false));
    data.addSeries(series);
    renderer.setSeriesPaint(index, colour);
    return index;
  }

  private static final class Label extends AbstractXYAnnotation {
    private static final long serialVersionUID = 1;

    private final String text;
    private final double x;
    private final double y;
    private final double lift;
    private final Theme theme;

    Label(String text, double x, double y, double lift, Theme theme) {
      this.text = text;
      this.x = x;
      this.y = y;
      this.lift = lift;
      this.theme = theme;
    }

    @Override
    public void draw(
        Graphics2D g,
        XYPlot plot,
        Rectangle2D area,
        ValueAxis across,
        ValueAxis up,
        int renderer,
        PlotRenderingInfo info) {
      double half = Drawing.width(g, text, Fonts.regular(10.5)) / 2 + 5;
      double centre = across.valueToJava2D(x, area, RectangleEdge.BOTTOM);
      double middle = up.valueToJava2D(y, area, RectangleEdge.LEFT) - lift;
      Drawing.tag(
          g,
          text,
          Fonts.regular(10.5),
          theme,
          Math.max(area.getMinX() + half, Math.min(area.getMaxX() - half, centre)),
          Math.max(area.getMinY() + 8, Math.min(area.getMaxY() - 8, middle)));
    }
  }
}
