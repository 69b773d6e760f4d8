package hubbub.picture.plots;

import hubbub.dynamics.Snapshot;
import hubbub.experiment.History;
import hubbub.experiment.Moment;
import hubbub.network.Network;
import hubbub.picture.PaintState;
import hubbub.picture.Painter;
import hubbub.picture.Surface;
import hubbub.picture.Theme;
import hubbub.picture.canvas.Drawing;
import hubbub.picture.canvas.Fonts;
import hubbub.picture.canvas.Layers;
import hubbub.picture.canvas.Sketch;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;

/** R against time for an audience: one bold curve, and the partitions' only when asked for. */
public final class BoldOrderPainter implements Painter {
  private static final double HEADER = 31;
  private static final double LEGEND = 17;

  /** The curve is averaged over stretches of about this many points. */
  private static final double BUCKET_WIDTH = 1;

  private static final int MOST_NAMED = 3;

  private final Layers layers = new Layers();
  private final boolean headed;
  private float[] points = new float[0];

  public BoldOrderPainter() {
    this(true);
  }

  private BoldOrderPainter(boolean headed) {
    this.headed = headed;
  }

  /** The curve alone, for a place whose heading already names the run and its R. */
  public static BoldOrderPainter bare() {
    return new BoldOrderPainter(false);
  }

  static Rectangle2D area(Surface surface) {
    double top = HEADER + Stretches.HEIGHT;
    double bottom = 24 + (surface.detail().hasLegends() ? LEGEND : 0);
    return new Rectangle2D.Double(
        22, top, Math.max(1, surface.width() - 34), Math.max(1, surface.height() - top - bottom));
  }

  @Override
  public void paint(Graphics2D g, Surface surface, PaintState state) {
    Rectangle2D area = area(surface);
    if (!headed) {
      area.setFrameFromDiagonal(
          area.getX(),
          7,
          area.getMaxX(),
          Math.max(8, surface.height() - 24 - (surface.detail().hasLegends() ? LEGEND : 0)));
    }
    TimeAxis axis = TimeAxis.of(state, surface).on(area);
    Theme theme = surface.theme();
    layers.paint(
        g,
        surface,
        List.of(),
        still -> frame(still.graphics(), surface, axis),
        moving -> {
          Graphics2D inner = moving.graphics();
          axis.paintTicks(inner, theme);
          int count = trace(axis, state.moment(), History.GLOBAL);
          Drawing.fill(inner, under(count, axis), Theme.faded(theme.accent(), 0.16));
          if (headed) {
            Stretches.paint(inner, theme, Theme.faded(theme.muted(), 0.6), axis, state);
          }
          partitions(moving, surface, axis, state);
          count = trace(axis, state.moment(), History.GLOBAL);
          moving.trace(points, count, 2.4, theme.ink(), 1);
          moving.dot(points[2 * count - 2], points[2 * count - 1], 4.2, theme.ink().getRGB(), 1);
          if (headed) {
            Drawing.text(
                inner,
                "R = " + Numbers.fixed(state.moment().snapshot().order(), 2),
                Fonts.bold(21),
                theme.ink(),
                readoutLeft(inner, surface),
                17,
                Drawing.LEFT);
          }
        });
  }

  // The digits differ in width, so the number is set from a fixed left edge.
  private static double readoutLeft(Graphics2D g, Surface surface) {
    return surface.width() - 12 - Drawing.width(g, "R = 0.00", Fonts.bold(21));
  }

  private void frame(Graphics2D g, Surface surface, TimeAxis axis) {
    Theme theme = surface.theme();
    Rectangle2D area = axis.area();
    Font font = Fonts.bold(13);
    String title = Texts.get("stage.synchrony");
    if (headed && 12 + Drawing.width(g, title, font) < readoutLeft(g, surface) - 4) {
      Drawing.text(g, title, font, theme.muted(), 12, 19.5, Drawing.LEFT);
    }
    for (double order : new double[] {0, 0.5, 1}) {
      Drawing.line(
          g,
          order == 0 ? theme.muted() : theme.grid(),
          area.getX(),
          axis.y(order),
          area.getMaxX(),
          axis.y(order));
    }
    for (int order = 0; order <= 1; order++) {
      Drawing.text(
          g,
          Integer.toString(order),
          Fonts.regular(12),
          theme.muted(),
          area.getX() - 8,
          axis.y(order),
          Drawing.CENTRE);
    }
  }

  private void partitions(Sketch sketch, Surface surface, TimeAxis axis, PaintState state) {
    Network network = state.moment().network();
    if (!surface.detail().hasLegends() || network.partitions().count() < 2) {
      return;
    }
    Graphics2D g = sketch.graphics();
    Font font = Fonts.regular(11);
    int[] named =
        Arrays.stream(state.tracedPartitions())
            .filter(partition -> partition < MOST_NAMED || partition == state.highlighted())
            .toArray();
    double x = 12;
    double y = surface.height() - LEGEND / 2 - 3;
    for (int index = 0; index < named.length; index++) {
      int partition = named[index];
      Color colour = surface.theme().partition(partition);
      int count = trace(axis, state.moment(), partition);
      sketch.trace(points, count, partition == state.highlighted() ? 2 : 1.2, colour, 0.9);
      String name =
          Drawing.fitted(
              g,
              network.partitionName(partition),
              font,
              surface.width() - x - 20 - 44 * (named.length - 1 - index));
      Drawing.draw(g, new Line2D.Double(x, y, x + 11, y), colour, Drawing.solid(3));
      x += 24 + Drawing.text(g, name, font, surface.theme().ink(), x + 14, y, Drawing.LEFT);
    }
  }

  private Shape under(int count, TimeAxis axis) {
    Path2D path = new Path2D.Float();
    path.moveTo(points[0], axis.y(0));
    for (int index = 0; index < count; index++) {
      path.lineTo(points[2 * index], points[2 * index + 1]);
    }
    path.lineTo(points[2 * count - 2], axis.y(0));
    return path;
  }

  // Buckets are aligned to absolute time, so that the curve does not shimmer as it scrolls.
  private int trace(TimeAxis axis, Moment moment, int partition) {
    History history = moment.history();
    long first = axis.firstSample(history);
    if (partition != History.GLOBAL) {
      first = Math.max(first, History.sampleFrom(moment.partitionsSince()));
    }
    double buckets = axis.area().getWidth() / BUCKET_WIDTH;
    long size = (long) Math.ceil((axis.to() - axis.from()) / History.time(1) / buckets);
    if (points.length < 2 * buckets + 16) {
      points = new float[(int) (2 * buckets) + 32];
    }
    int count = 0;
    for (long start = first; start < history.end(); start = (start / size + 1) * size) {
      long end = Math.min(history.end(), (start / size + 1) * size);
      double sum = 0;
      for (long sample = start; sample < end; sample++) {
        sum += history.order(sample, partition);
      }
      points[2 * count] = (float) axis.x((History.time(start) + History.time(end - 1)) / 2);
      points[2 * count++ + 1] = (float) axis.y(sum / (double) (end - start));
    }
    Snapshot now = moment.snapshot();
    points[2 * count] = (float) axis.x(moment.time());
    points[2 * count + 1] =
        (float) axis.y(partition == History.GLOBAL ? now.order() : now.meanFields().abs(partition));
    return count + 1;
  }
}
