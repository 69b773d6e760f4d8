package hubbub.picture.plots;

import hubbub.dynamics.Ticks;
import hubbub.experiment.History;
import hubbub.experiment.Moment;
import hubbub.picture.PaintState;
import hubbub.picture.Surface;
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
    double width = surface.width() - LEFT - (hasReadout(surface) ? READOUT_WIDTH : 14);
    Rectangle2D area =
        new Rectangle2D.Double(
            LEFT, TOP, Math.max(1, width), Math.max(1, surface.height() - TOP - BOTTOM));
    return new TimeAxis(area, to - span, to);
  }

  public static boolean hasReadout(Surface surface) {
    return surface.width() >= 420;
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
}
