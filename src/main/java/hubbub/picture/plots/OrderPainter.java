package hubbub.picture.plots;

import hubbub.dynamics.Parameters;
import hubbub.dynamics.Ticks;
import hubbub.experiment.History;
import hubbub.experiment.Moment;
import hubbub.experiment.View;
import hubbub.picture.PaintState;
import hubbub.picture.Painter;
import hubbub.picture.Surface;
import hubbub.picture.Theme;
import hubbub.picture.canvas.Charts;
import hubbub.picture.canvas.Drawing;
import hubbub.picture.canvas.Fonts;
import hubbub.picture.canvas.Layers;
import hubbub.picture.canvas.Sketch;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import hubbub.theory.FixedPoint;
import hubbub.theory.FixedPoints;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Collectors;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.jspecify.annotations.Nullable;

/** R against time, with the partitions' R, the expected level, and marks where things changed. */
public final class OrderPainter implements Painter {
  /** The curves keep the extremes within each stretch of about this many points. */
  private static final double BUCKET_WIDTH = 1.5;

  private final String title;
  private final Layers layers = new Layers();
  private float[] points = new float[0];
  private @Nullable Parameters predictedFor;
  private List<Double> predicted = List.of();

  public OrderPainter() {
    this(Texts.get("live.order"));
  }

  public OrderPainter(String title) {
    this.title = title;
  }

  /** The partition whose row of the legend lies under a point, or {@link View#NONE}. */
  public static int partitionAt(PaintState state, Surface surface, double x, double y) {
    return OrderReadout.partitionAt(surface, state, x, y);
  }

  @Override
  public void paint(Graphics2D g, Surface surface, PaintState state) {
    TimeAxis axis = TimeAxis.of(state, surface);
    Theme theme = surface.theme();
    layers.paint(
        g,
        surface,
        title,
        still -> frame(still.graphics(), surface, axis),
        moving -> {
          axis.paintTicks(moving.graphics(), theme);
          curves(moving, theme, axis, state);
          expectation(moving.graphics(), theme, axis, state);
          ChangeMarks.paint(moving.graphics(), theme, axis, state.moment());
          OrderReadout.paint(moving.graphics(), surface, state);
        });
  }

  private void frame(Graphics2D g, Surface surface, TimeAxis axis) {
    Theme theme = surface.theme();
    Rectangle2D area = axis.area();
    double taken = TimeAxis.hasReadout(surface) ? TimeAxis.READOUT_WIDTH : 64;
    Drawing.title(g, surface.resized(surface.width() - taken, surface.height()), title);
    for (double order = 0; order <= 1; order += 0.25) {
      Line2D line = new Line2D.Double(area.getX(), axis.y(order), area.getMaxX(), axis.y(order));
      Drawing.draw(g, line, order == 0 ? theme.muted() : theme.grid(), Drawing.solid(1));
    }
    NumberAxis scale = Charts.linearAxis("", 0, 1, theme);
    scale.setTickUnit(Charts.tickUnit(area.getHeight() > 150 ? 0.25 : 0.5));
    Charts.plot(new NumberAxis(), scale, theme);
    scale.draw(g, area.getX(), surface.bounds(), area, RectangleEdge.LEFT, null);
  }

  private void curves(Sketch sketch, Theme theme, TimeAxis axis, PaintState state) {
    Moment moment = state.moment();
    int highlighted = state.highlighted();
    if (moment.network().partitions().count() > 1) {
      for (int partition : state.tracedPartitions()) {
        double opacity = highlighted == partition ? 1 : 0.55;
        int count = reduce(axis, moment, partition);
        sketch.trace(
            points, count, highlighted == partition ? 1.8 : 1, theme.partition(partition), opacity);
      }
    }
    int count = reduce(axis, moment, History.GLOBAL);
    sketch.trace(points, count, 1.8, theme.ink(), 1);
    sketch.dot(points[2 * count - 2], points[2 * count - 1], 3.5, theme.ink().getRGB(), 1);
  }

  // Buckets are aligned to absolute time, so that the curve does not shimmer as it scrolls.
  private int reduce(TimeAxis axis, Moment moment, int partition) {
    History history = moment.history();
    long first = axis.firstSample(history);
    if (partition != History.GLOBAL) {
      first = Math.max(first, History.sampleFrom(moment.partitionsSince()));
    }
    double buckets = axis.area().getWidth() / BUCKET_WIDTH;
    long size = (long) Math.ceil((axis.to() - axis.from()) / History.time(1) / buckets);
    if (points.length < 4 * buckets + 16) {
      points = new float[(int) (4 * buckets) + 32];
    }
    int count = 0;
    for (long start = first; start < history.end(); start = (start / size + 1) * size) {
      long low = start;
      long high = start;
      double least = 2;
      double most = -1;
      for (long sample = start;
          sample < Math.min(history.end(), (start / size + 1) * size);
          sample++) {
        double order = history.order(sample, partition);
        if (order < least) {
          least = order;
          low = sample;
        }
        if (order > most) {
          most = order;
          high = sample;
        }
      }
      put(count++, axis, History.time(Math.min(low, high)), low < high ? least : most);
      if (low != high) {
        put(count++, axis, History.time(Math.max(low, high)), low < high ? most : least);
      }
    }
    double now =
        partition == History.GLOBAL
            ? moment.snapshot().order()
            : moment.snapshot().meanFields().abs(partition);
    put(count++, axis, moment.time(), now);
    return count;
  }

  private void put(int index, TimeAxis axis, double time, double order) {
    points[2 * index] = (float) axis.x(time);
    points[2 * index + 1] = (float) axis.y(order);
  }

  private List<Double> predicted(Parameters now) {
    if (!now.equals(predictedFor)) {
      predictedFor = now;
      predicted =
          FixedPoints.of(now.lambda(), now.q(), now.totalSpread(), now.alpha()).stream()
              .filter(FixedPoint::stable)
              .map(FixedPoint::order)
              .toList();
    }
    return predicted;
  }

  private void expectation(Graphics2D g, Theme theme, TimeAxis axis, PaintState state) {
    Moment moment = state.moment();
    boolean theory = state.findings().restsOnTheory(moment);
    List<Double> levels = theory ? predicted(moment.parameters()) : state.findings().levels(moment);
    Color colour = theory ? theme.theory() : theme.accent();
    Rectangle2D area = axis.area();
    double left = Math.max(area.getX(), axis.x(Ticks.time(moment.steadySince())));
    for (double level : levels) {
      Drawing.draw(
          g,
          new Line2D.Double(area.getMaxX() + 8, axis.y(level), left, axis.y(level)),
          colour,
          Drawing.dashed(1.5));
    }
    if (area.getWidth() > 420 && !levels.isEmpty()) {
      String values =
          levels.stream()
              .map(level -> Numbers.fixed(level, 2))
              .collect(Collectors.joining(Texts.get("live.order.or")));
      String label = Texts.get(theory ? "live.order.theory" : "curve.expected", values);
      double right = area.getMaxX();
      double width = Drawing.text(g, label, Fonts.regular(11), colour, right, 16, Drawing.RIGHT);
      Drawing.draw(
          g,
          new Line2D.Double(right - width - 29, 16, right - width - 6, 16),
          colour,
          Drawing.dashed(1.5));
    }
  }
}
