package hubbub.picture.network;

import hubbub.picture.Surface;
import hubbub.picture.Theme;
import hubbub.picture.canvas.Disc;
import hubbub.picture.canvas.Drawing;
import hubbub.picture.canvas.Fonts;
import hubbub.picture.phase.ShownPhases;
import hubbub.text.Texts;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;

/**
 * The jagged fringe that shows how hard an influencer is shaken. Its spikes grow with the logarithm
 * of q, and sway slowly at any playback speed.
 */
final class NoiseHalo {
  private static final int SPIKES = 13;

  /** In radians a second. */
  private static final double SWAY = 5;

  private NoiseHalo() {}

  /**
   * @param beat seconds of playback, plus anything that sets this influencer apart
   */
  static void paint(Graphics2D g, Color colour, Disc hub, double q, double beat) {
    if (q == 0) {
      return;
    }
    double height = height(hub.radius(), q);
    Path2D path = new Path2D.Double();
    for (int spike = 0; spike < SPIKES; spike++) {
      double angle = 2 * Math.PI * spike / SPIKES;
      double tip =
          hub.radius()
              + height * (0.8 + 0.2 * Math.sin(SWAY * beat * (0.7 + 0.05 * spike) + 2.4 * spike));
      double foot = hub.radius() + 0.18 * height;
      double between = angle + Math.PI / SPIKES;
      Drawing.extend(path, hub.x() + tip * Math.cos(angle), hub.y() + tip * Math.sin(angle));
      path.lineTo(hub.x() + foot * Math.cos(between), hub.y() + foot * Math.sin(between));
    }
    path.closePath();
    Drawing.fill(g, path, colour);
  }

  /** In the bottom left corner. */
  static void legend(Graphics2D g, Surface surface) {
    Theme theme = surface.theme();
    Font font = Fonts.regular(10.5);
    String words = Texts.get("live.network.noise");
    Disc hub = new Disc(20, surface.height() - 16, 6);
    Drawing.tag(g, words, font, theme, 36 + Drawing.width(g, words, font) / 2, hub.y());
    paint(g, theme.noise(), hub, 3, 0);
    Drawing.fill(g, hub.shape(), theme.ink());
    Drawing.fill(g, hub.grown(-1.3).shape(), ShownPhases.PLAIN);
  }

  /** How far the spikes reach beyond a disc of this radius. */
  static double height(double radius, double q) {
    return 0.62 * Math.min(14, radius) * Math.log10(1 + 10 * q);
  }
}
