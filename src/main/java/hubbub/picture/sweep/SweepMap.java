package hubbub.picture.sweep;

import hubbub.experiment.sweep.Axis;
import hubbub.experiment.sweep.Measurement;
import hubbub.experiment.sweep.SweepPath;
import hubbub.picture.Theme;
import hubbub.picture.canvas.Charts;
import hubbub.picture.canvas.Drawing;
import hubbub.picture.sweep.SweepPicture.Layer;
import hubbub.text.Texts;
import java.util.List;
import java.util.Map;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;

/** Mean R over two parameters, with the border of the region where the theory expects order. */
final class SweepMap {
  private static final int SHADES = 50;

  private SweepMap() {}

  static JFreeChart chart(Layer layer, SweepPath.Grid grid, Theme theme) {
    Axis across = grid.axis();
    Axis up = grid.rows();
    XYPlot plot =
        Charts.plot(
            SweepPicture.spanning(List.of(across), theme),
            SweepPicture.spanning(List.of(up), theme),
            theme);
    SweepCells cells = new SweepCells();
    for (Map.Entry<Integer, Measurement> point : layer.result().points().entrySet()) {
      int column = grid.column(point.getKey());
      int row = grid.row(point.getKey());
      cells.add(
          across.valueAt(column - 0.5),
          across.valueAt(column + 0.5),
          up.valueAt(row - 0.5),
          up.valueAt(row + 0.5),
          theme.density(point.getValue().mean()));
    }
    plot.addAnnotation(cells);
    addBorder(plot, layer.prediction().orders(), grid, theme);
    LegendItemCollection legend = new LegendItemCollection();
    legend.add(SweepCurves.lineItem(Texts.get("sweep.border"), Drawing.solid(2), theme.theory()));
    plot.setFixedLegendItems(legend);
    JFreeChart chart = Charts.chart(plot, theme);
    chart.addSubtitle(scale(theme));
    return chart;
  }

  private static void addBorder(
      XYPlot plot, List<Double> orders, SweepPath.Grid grid, Theme theme) {
    for (int point = 0; point < grid.points(); point++) {
      int column = grid.column(point);
      int row = grid.row(point);
      double left = grid.axis().valueAt(column - 0.5);
      double right = grid.axis().valueAt(column + 0.5);
      double low = grid.rows().valueAt(row - 0.5);
      double high = grid.rows().valueAt(row + 0.5);
      boolean ordered = orders.get(point) > 0;
      if (column > 0 && ordered != (orders.get(point - 1) > 0)) {
        plot.addAnnotation(
            new XYLineAnnotation(left, low, left, high, Drawing.solid(2), theme.theory()));
      }
      if (row > 0 && ordered != (orders.get(grid.point(column, row - 1)) > 0)) {
        plot.addAnnotation(
            new XYLineAnnotation(left, low, right, low, Drawing.solid(2), theme.theory()));
      }
    }
  }

  private static PaintScaleLegend scale(Theme theme) {
    LookupPaintScale shades = new LookupPaintScale(0, 1, theme.background());
    for (int shade = 0; shade < SHADES; shade++) {
      shades.add((double) shade / SHADES, theme.density((shade + 0.5) / SHADES));
    }
    PaintScaleLegend scale =
        new PaintScaleLegend(
            shades, SweepPicture.orderAxis(Texts.get("sweep.mean-order"), 0, theme));
    scale.setPosition(RectangleEdge.RIGHT);
    scale.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
    scale.setSubdivisionCount(SHADES);
    scale.setStripWidth(12);
    scale.setBackgroundPaint(theme.background());
    scale.setMargin(8, 0, 40, 0);
    return scale;
  }
}
