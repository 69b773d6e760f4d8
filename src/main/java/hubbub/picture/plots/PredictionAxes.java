package hubbub.picture.plots;

import hubbub.picture.Surface;
import hubbub.picture.Theme;
import hubbub.picture.canvas.Drawing;
import hubbub.picture.canvas.Fonts;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import hubbub.theory.SpreadMap;
import java.awt.Font;
import java.awt.Graphics2D;
import java.math.BigDecimal;
import java.math.MathContext;

/** R upward, and q across on a logarithmic scale, with a place for q = 0 left of a break. */
public record PredictionAxes(Surface surface) {
  public static final double TOP = 48;

  private static final double LEFT = 44;
  private static final double ZERO = LEFT + 10;
  private static final double FIRST_DECADE = LEFT + 34;

  /** Keeps marks at R = 0 clear of the axis. */
  private static final double FOOT = 5;

  public double x(double q) {
    if (q < SpreadMap.LEAST_NOISE) {
      return ZERO + (FIRST_DECADE - ZERO) * q / SpreadMap.LEAST_NOISE;
    }
    double decades = Math.log10(SpreadMap.MOST_NOISE / SpreadMap.LEAST_NOISE);
    return FIRST_DECADE
        + (right() - FIRST_DECADE) * Math.log10(q / SpreadMap.LEAST_NOISE) / decades;
  }

  /** The q under a point, to two digits. */
  public double noiseAt(double x) {
    if (x < (ZERO + FIRST_DECADE) / 2) {
      return 0;
    }
    double part = Math.max(0, Math.min(1, (x - FIRST_DECADE) / (right() - FIRST_DECADE)));
    double q = SpreadMap.LEAST_NOISE * Math.pow(SpreadMap.MOST_NOISE / SpreadMap.LEAST_NOISE, part);
    return new BigDecimal(q).round(new MathContext(2)).doubleValue();
  }

  public double y(double order) {
    return TOP + (1 - order) * (bottom() - FOOT - TOP);
  }

  double right() {
    return surface.width() - 18;
  }

  double bottom() {
    return surface.height() - 35;
  }

  void paint(Graphics2D g) {
    Theme theme = surface.theme();
    Font font = Fonts.regular(11);
    int steps = bottom() - TOP > 150 ? 5 : 2;
    for (int step = 0; step <= steps; step++) {
      double order = (double) step / steps;
      Drawing.line(g, theme.grid(), LEFT, y(order), right(), y(order));
      Drawing.text(g, Numbers.brief(order), font, theme.muted(), LEFT - 5, y(order), Drawing.RIGHT);
    }
    for (double q : new double[] {0, 0.01, 0.1, 1, 10, 100}) {
      Drawing.line(g, theme.grid(), x(q), TOP, x(q), bottom());
      Drawing.text(g, Numbers.brief(q), font, theme.muted(), x(q), bottom() + 10, Drawing.CENTRE);
    }
    double cut = (ZERO + FIRST_DECADE) / 2;
    line(g, LEFT, bottom(), cut - 2, bottom());
    line(g, cut + 2, bottom(), right(), bottom());
    line(g, cut - 4, bottom() + 3, cut, bottom() - 3);
    line(g, cut, bottom() + 3, cut + 4, bottom() - 3);

    Font label = Fonts.regular(11.5);
    String across = Texts.get("theory.axis.q");
    Drawing.text(
        g, across, label, theme.muted(), (LEFT + right()) / 2, bottom() + 25, Drawing.CENTRE);
    Graphics2D turned = (Graphics2D) g.create();
    turned.rotate(-Math.PI / 2);
    Drawing.text(
        turned, Texts.get("theory.axis.order"), label, theme.muted(), -y(0.5), 13, Drawing.CENTRE);
    turned.dispose();
  }

  private void line(Graphics2D g, double x1, double y1, double x2, double y2) {
    Drawing.line(g, surface.theme().muted(), x1, y1, x2, y2);
  }
}
