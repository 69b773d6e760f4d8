package hubbub.picture.influencer;

import hubbub.dynamics.Leads;
import hubbub.picture.Theme;
import hubbub.picture.canvas.Drawing;
import hubbub.picture.canvas.Fonts;
import hubbub.text.Texts;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.Arrays;

/**
 * The circle of an influencer's lead, with its followers' arrow to the right. Time spent at a lead
 * is the distance from the centre, so the ring stands for an even spread.
 */
record LeadDial(double x, double y, double ring) {
  /** How far the picture reaches, in rings. */
  static final double REACH = 1.7;

  private static final int EXACT_POINTS = 96;

  /** With fewer samples than this the measured bulge is mostly chance, so it grows in gradually. */
  private static final double ENOUGH_SAMPLES = 3000;

  void paint(Graphics2D g, Theme theme, Pull pull, Leads leads, int rank) {
    double[] exact = new double[EXACT_POINTS];
    Arrays.setAll(
        exact, point -> 2 * Math.PI * pull.density().at(2 * Math.PI * point / EXACT_POINTS) - 1);
    // The bulge is shallow, so it is magnified, by a factor that does not depend on q.
    double factor =
        Math.min(
            Math.min(4, 0.48 / Math.max(1e-9, pull.drive())),
            (REACH - 1) / Math.max(1e-9, Arrays.stream(exact).max().orElseThrow()));
    if (leads.samples() > 0) {
      Shape measured = outline(measured(leads, rank, pull.drive()), factor);
      Drawing.fill(g, measured, Theme.faded(theme.noise(), 0.75));
      Drawing.fill(g, Drawing.circle(x, y, ring), Theme.faded(theme.background(), 0.78));
    }
    Drawing.draw(g, Drawing.circle(x, y, ring), theme.muted(), Drawing.dashed(1));
    Drawing.draw(g, outline(exact, factor), theme.theory(), Drawing.solid(1.4));
    arrows(g, theme, pull);
  }

  /** Each bin's excess over an even spread, smoothed unless the influencer may be locked. */
  private static double[] measured(Leads leads, int rank, double drive) {
    double trust = Math.min(1, leads.samples() / ENOUGH_SAMPLES);
    double[] weights =
        drive < 0.8 ? new double[] {0.06, 0.12, 0.2, 0.24, 0.2, 0.12, 0.06} : new double[] {1};
    double[] excess = new double[Leads.BINS];
    for (int bin = 0; bin < Leads.BINS; bin++) {
      for (int near = 0; near < weights.length; near++) {
        excess[bin] +=
            trust
                * weights[near]
                * (2
                        * Math.PI
                        * leads.density(
                            rank, Math.floorMod(bin + near - weights.length / 2, Leads.BINS))
                    - 1);
      }
    }
    return excess;
  }

  private Shape outline(double[] excess, double factor) {
    Path2D path = new Path2D.Double();
    int count = excess.length;
    for (int point = 0; point < EXACT_POINTS; point++) {
      double place = (double) point * count / EXACT_POINTS;
      int before = (int) place;
      double between =
          excess[before] + (place - before) * (excess[(before + 1) % count] - excess[before]);
      double radius = ring * Math.max(0.1, Math.min(REACH, 1 + factor * between));
      double lead = 2 * Math.PI * point / EXACT_POINTS;
      Drawing.extend(path, x + radius * Math.cos(lead), y - radius * Math.sin(lead));
    }
    path.closePath();
    return path;
  }

  private void arrows(Graphics2D g, Theme theme, Pull pull) {
    Font font = Fonts.regular(10.5);
    Drawing.arrow(g, theme.ink(), 1.5, x, y, x + REACH * ring, y);
    Drawing.tag(
        g, Texts.get("live.influencer.followers"), font, theme, x + REACH * ring - 14, y + 14);
    Drawing.text(
        g,
        Texts.get("live.influencer.ahead"),
        font,
        theme.muted(),
        x - 0.95 * ring,
        y - 1.55 * ring,
        Drawing.RIGHT);
    Drawing.text(
        g,
        Texts.get("live.influencer.behind"),
        font,
        theme.muted(),
        x - 0.8 * ring,
        y + 1.1 * ring,
        Drawing.RIGHT);
    double along = x + 0.95 * ring * pull.gathers() / pull.strongest();
    double across = y - 0.95 * ring * pull.turns() / pull.strongest();
    Drawing.draw(
        g, new Line2D.Double(along, y, along, across), theme.turning(), Drawing.solid(3.5));
    Drawing.draw(g, new Line2D.Double(x, y, along, y), theme.gathering(), Drawing.solid(5));
    Drawing.arrow(g, theme.ink(), 1.5, x, y, along, across);
    double length = Math.hypot(along - x, across - y);
    if (length > 18) {
      Drawing.text(
          g,
          Texts.get("live.influencer.g"),
          Fonts.bold(11),
          theme.ink(),
          (x + along) / 2 + 10 * (across - y) / length,
          (y + across) / 2 - 10 * (along - x) / length,
          Drawing.CENTRE);
    }
  }

  /** The influencer itself. */
  void mark(Graphics2D g, Theme theme, double lead) {
    double left = x + ring * Math.cos(lead);
    double top = y - ring * Math.sin(lead);
    Drawing.fill(g, Drawing.circle(left, top, 7), theme.ink());
    Drawing.fill(g, Drawing.circle(left, top, 5), theme.noise());
  }
}
