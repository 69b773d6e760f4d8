package hubbub.picture.plots;

import hubbub.dynamics.Ticks;
import hubbub.experiment.History;
import hubbub.experiment.Moment;
import hubbub.picture.PaintState;
import hubbub.picture.Surface;
import hubbub.picture.Theme;
import hubbub.picture.canvas.Drawing;
import hubbub.picture.canvas.Fonts;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;

/** Where times and values of R fall on the plot of R(t). */
public record TimeAxis(Rectangle2D area, double from, double to) {
  static final double READOUT_WIDTH = 150;

  private static final double LEFT = 40;
  private static final double TOP = 30;
  private static final double BOTTOM = 24;

  /** The plot fills from the left, then scrolls. */
  public static TimeAxis of(PaintState state, Surface surface) {
    double span = state.view().timeSpan();
    double to = Math.max(span, state.moment().time());
    if (surface.detail().isStage()) {
      return new TimeAxis(BoldOrderPainter.area(surface), to - span, to);
    }
    double width = surface.width() - LEFT - (hasReadout(surface) ? READOUT_WIDTH : 14);
    Rectangle2D area =
        new Rectangle2D.Double(
            LEFT, TOP, Math.max(1, width), Math.max(1, surface.height() - TOP - BOTTOM));
    return new TimeAxis(area, to - span, to);
  }

  public static boolean hasReadout(Surface surface) {
    return surface.width() >= 420 && !surface.detail().isStage();
  }

  public double x(double time) {
    return area.getX() + (time - from) / (to - from) * area.getWidth();
  }

  double y(double order) {
    return area.getMaxY() - order * area.getHeight();
  }

  /** The tick under a point, kept within what is shown and has happened. */
  public long tickAt(double x, Moment moment) {
    double time = from + Math.max(0, x - area.getX()) / area.getWidth() * (to - from);
    return Math.min(moment.tick(), Ticks.of(time));
  }

  /** The first sample of a history that is in sight. */
  long firstSample(History history) {
    return Math.max(history.first(), History.sampleFrom(Ticks.of(from)));
  }

  /** The same times on another area. */
  public TimeAxis on(Rectangle2D other) {
    return new TimeAxis(other, from, to);
  }

  /** Draws the ticks beneath the area. They are drawn by hand, as they scroll on every frame. */
  public void paintTicks(Graphics2D g, Theme theme) {
    double least = (to - from) * Math.min(70, area.getWidth() / 4) / area.getWidth();
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    double step = decade * (least <= 2 * decade ? 2 : least <= 5 * decade ? 5 : 10);
    Font font = Fonts.regular(11);
    double y = area.getMaxY();
    double named =
        Drawing.text(
            g,
            Texts.get("live.order.time"),
            font,
            theme.muted(),
            area.getMaxX(),
            y + 13,
            Drawing.RIGHT);
    for (long n = (long) Math.ceil(from / step); n * step <= to; n++) {
      double x = x(n * step);
      Drawing.line(g, theme.muted(), x, y, x, y + 4);
      if (x < area.getMaxX() - named - 24) {
        Drawing.text(
            g, Numbers.significant(n * step, 9), font, theme.muted(), x, y + 13, Drawing.CENTRE);
      }
    }
  }
}
