package hubbub.picture.sweep;

import hubbub.experiment.sweep.Axis;
import hubbub.experiment.sweep.Measurement;
import hubbub.experiment.sweep.Sweep;
import hubbub.experiment.sweep.SweepPath;
import hubbub.experiment.sweep.SweepWords;
import hubbub.picture.Theme;
import hubbub.picture.canvas.Charts;
import hubbub.picture.canvas.Drawing;
import hubbub.picture.sweep.SweepPicture.Layer;
import hubbub.text.Texts;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Paint;
import java.awt.Polygon;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.GradientPaintTransformType;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.StandardGradientPaintTransformer;
import org.jfree.data.xy.XYDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** Builds the plot of one or more sweeps along a parameter. The first shows its density too. */
final class SweepCurves {
  private static final List<Shape> MARKS =
      List.of(
          Drawing.circle(0, 0, 3.3),
          new Rectangle2D.Double(-3, -3, 6, 6),
          new Polygon(new int[] {0, 4, 0, -4}, new int[] {-4, 0, 4, 0}, 4),
          new Polygon(new int[] {0, 4, -4}, new int[] {-4, 3, 3}, 3),
          new Polygon(new int[] {0, 4, -4}, new int[] {4, -3, -3}, 3));
  private static final Shape RISING = new Polygon(new int[] {6, -4, -4}, new int[] {0, 5, -5}, 3);
  private static final Shape FALLING = new Polygon(new int[] {-6, 4, 4}, new int[] {0, 5, -5}, 3);

  /** The series colours that stand out against the blue density and the red theory. */
  private static final int[] COLOURS = {4, 2, 6, 3, 7, 0};

  private final List<Layer> layers;
  private final Theme theme;
  private final XYPlot plot;
  private final LegendItemCollection legend = new LegendItemCollection();
  private int datasets;
  private int curves;

  SweepCurves(List<Layer> layers, Theme theme) {
    this.layers = layers;
    this.theme = theme;
    List<Axis> axes = layers.stream().map(layer -> layer.sweep().course().axis()).toList();
    plot =
        Charts.plot(
            SweepPicture.spanning(axes, theme),
            SweepPicture.orderAxis(Texts.get("sweep.order"), 0.015, theme),
            theme);
  }

  XYPlot plot() {
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    addDensity(layers.get(0));
    // The plot's own grid would lie under the density, and show only in patches.
    plot.setAxisOffset(new RectangleInsets(0, 1, 0, 0));
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    for (int fifth = 1; fifth <= 5; fifth++) {
      plot.addRangeMarker(
          new ValueMarker(fifth / 5.0, Theme.faded(theme.muted(), 0.2), Drawing.solid(1)));
    }
    for (int index = 0; index < layers.size(); index++) {
      addLayer(index);
    }
    plot.setFixedLegendItems(legend);
    return plot;
  }

  private void addLayer(int index) {
    Layer layer = layers.get(index);
    List<Sweep> sweeps = layers.stream().map(Layer::sweep).toList();
    String name = SweepWords.apart(layer.sweep(), sweeps);
    if (name.isEmpty() && layers.size() > 1) {
      name = Texts.get("sweep.numbered", index + 1);
    }
    List<Layer> alike =
        layers.stream()
            .filter(other -> other.prediction().curve().equals(layer.prediction().curve()))
            .toList();
    if (layers.indexOf(alike.get(0)) == index) {
      addTheory(layer, alike.size() == layers.size() ? "" : name, index == 0);
    }
    SweepPath course = layer.sweep().course();
    if (course instanceof SweepPath.Loop loop) {
      for (int first : new int[] {0, loop.axis().points()}) {
        boolean rises = loop.rises(first);
        String leg =
            Texts.get(rises ? "sweep.rising" : "sweep.falling", loop.axis().parameter().symbol());
        addMeans(layer, first, named(leg, name), rises ? RISING : FALLING);
      }
    } else {
      addMeans(layer, 0, named(Texts.get("sweep.mean"), name), MARKS.get(index % MARKS.size()));
    }
  }

  private static String named(String what, String name) {
    return name.isEmpty() ? what : Texts.get("sweep.named", what, name);
  }

  private Color nextColour() {
    return curves == 0 ? theme.ink() : theme.series(COLOURS[(curves - 1) % COLOURS.length]);
  }

  private void addDensity(Layer layer) {
    SweepPath course = layer.sweep().course();
    double strength = layers.size() > 1 || course instanceof SweepPath.Loop ? 0.45 : 0.85;
    double[][] shades = new double[course.axis().points()][Measurement.BINS];
    for (Map.Entry<Integer, Measurement> point : layer.result().points().entrySet()) {
      double[] density = point.getValue().density();
      double peak = Arrays.stream(density).max().orElseThrow();
      double[] column = shades[course.column(point.getKey())];
      Arrays.setAll(column, bin -> Math.max(column[bin], density[bin] / peak));
    }
    SweepCells cells = new SweepCells();
    for (int column = 0; column < shades.length; column++) {
      for (int bin = 0; bin < Measurement.BINS; bin++) {
        if (shades[column][bin] > 0.01) {
          cells.add(
              course.axis().valueAt(column - 0.5),
              course.axis().valueAt(column + 0.5),
              (double) bin / Measurement.BINS,
              (bin + 1.0) / Measurement.BINS,
              theme.density(strength * shades[column][bin]));
        }
      }
    }
    XYItemRenderer holder = new XYLineAndShapeRenderer();
    holder.addAnnotation(cells, org.jfree.chart.ui.Layer.BACKGROUND);
    add(new XYSeriesCollection(), holder);
    Paint ramp = new GradientPaint(0, 0, theme.density(0.1), 1, 0, theme.density(0.8 * strength));
    Shape swatch = new Rectangle2D.Double(-10, -5, 20, 10);
    LegendItem item = new LegendItem(Texts.get("sweep.density"), null, null, null, swatch, ramp);
    item.setFillPaintTransformer(
        new StandardGradientPaintTransformer(GradientPaintTransformType.HORIZONTAL));
    legend.add(item);
  }

  private void addTheory(Layer layer, String name, boolean inFront) {
    Color colour = inFront ? theme.theory() : nextColour();
    String key = SweepWords.isTheoryRough(layer.sweep()) ? "sweep.rough-theory" : "sweep.theory";
    for (boolean stable : new boolean[] {true, false}) {
      XYSeries branches = SweepBranches.of(layer.prediction(), stable);
      if (!branches.isEmpty()) {
        BasicStroke stroke = stable ? Drawing.solid(inFront ? 2.4 : 1.2) : Drawing.dashed(1.3);
        addLine(branches, colour, stroke);
        String label = named(Texts.get(stable ? key : "sweep.unstable"), name);
        legend.add(lineItem(label, stroke, colour));
      }
    }
  }

  static LegendItem lineItem(String label, BasicStroke stroke, Color colour) {
    return new LegendItem(
        label, null, null, null, new Line2D.Double(-10, 0, 10, 0), stroke, colour);
  }

  private void addMeans(Layer layer, int first, String label, Shape mark) {
    Color colour = nextColour();
    curves++;
    SweepPath course = layer.sweep().course();
    XYSeries line = new XYSeries(label, false);
    YIntervalSeries finished = new YIntervalSeries("finished");
    YIntervalSeries rough = new YIntervalSeries("rough");
    for (int point = first; point < first + course.axis().points(); point++) {
      Measurement measured = layer.result().points().get(point);
      double value = course.axis().value(course.column(point));
      line.add(Double.valueOf(value), measured == null ? null : measured.mean(), false);
      if (measured != null) {
        double bar = Double.isNaN(measured.standardError()) ? 0 : 2 * measured.standardError();
        (measured.finished() ? finished : rough)
            .add(value, measured.mean(), measured.mean() - bar, measured.mean() + bar);
      }
    }
    addLine(line, Theme.faded(theme.background(), 0.75), Drawing.solid(3.2));
    addLine(line, colour, Drawing.solid(1.3));
    addMarks(finished, mark, colour, colour, theme.background());
    addMarks(rough, mark, colour, theme.background(), colour);
    legend.add(new LegendItem(label, null, null, null, mark, colour));
  }

  private void addLine(XYSeries series, Color colour, BasicStroke stroke) {
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setSeriesPaint(0, colour);
    renderer.setSeriesStroke(0, stroke);
    add(new XYSeriesCollection(series), renderer);
  }

  private void addMarks(YIntervalSeries series, Shape mark, Color bars, Color fill, Color rim) {
    XYErrorRenderer renderer = new XYErrorRenderer();
    renderer.setDrawXError(false);
    renderer.setCapLength(7);
    renderer.setErrorPaint(bars);
    renderer.setErrorStroke(Drawing.solid(1.2));
    renderer.setSeriesShape(0, mark);
    renderer.setSeriesPaint(0, fill);
    renderer.setUseOutlinePaint(true);
    renderer.setSeriesOutlinePaint(0, rim);
    renderer.setSeriesOutlineStroke(0, Drawing.solid(1));
    YIntervalSeriesCollection dataset = new YIntervalSeriesCollection();
    dataset.addSeries(series);
    add(dataset, renderer);
  }

  private void add(XYDataset dataset, XYItemRenderer renderer) {
    renderer.setDefaultCreateEntities(false);
    plot.setDataset(datasets, dataset);
    plot.setRenderer(datasets++, renderer);
  }
}
