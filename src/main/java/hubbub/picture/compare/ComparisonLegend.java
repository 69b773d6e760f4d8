package hubbub.picture.compare;

import hubbub.network.Network;
import hubbub.picture.PaintState;
import hubbub.picture.Surface;
import hubbub.picture.Theme;
import hubbub.picture.canvas.Drawing;
import hubbub.picture.canvas.Fonts;
import hubbub.picture.phase.PhaseWheel;
import hubbub.text.Texts;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;

/** The one legend that all runs of a comparison share: the phase colours, then the curves. */
final class ComparisonLegend {
  static final double WHEEL = 100;

  private static final double ROW = 15;

  private ComparisonLegend() {}

  static void paint(Graphics2D g, Surface surface, PaintState state) {
    Theme theme = surface.theme();
    Network network = state.moment().network();
    PhaseWheel.paint(g, surface.resized(surface.width() - 8, WHEEL - 10), state.view().turning());
    double y = WHEEL + 32;
    row(g, surface, y, Texts.get("compare.legend.all"), theme.ink(), Drawing.solid(2));
    if (!network.influencers().isEmpty()) {
      y += ROW;
      String name = Texts.get(network.isPure() ? "compare.legend.theory" : "compare.legend.rough");
      row(g, surface, y, name, theme.theory(), Drawing.dashed(1.5));
    }
    int[] traced = state.tracedPartitions();
    if (network.partitions().count() < 2 || traced.length == 0) {
      return;
    }
    y += ROW + 5;
    boolean all = traced.length == network.partitions().count();
    String title = Texts.get(all ? "compare.legend.partitions" : "compare.legend.largest");
    Drawing.text(g, title, Fonts.regular(10.5), theme.muted(), 2, y, Drawing.LEFT);
    for (int index = 0; index < traced.length && y + 1.5 * ROW < surface.height(); index++) {
      y += ROW;
      int partition = traced[index];
      row(
          g,
          surface,
          y,
          network.partitionName(partition),
          theme.partition(partition),
          Drawing.solid(2));
    }
  }

  private static void row(
      Graphics2D g, Surface surface, double y, String name, Color colour, BasicStroke stroke) {
    Font font = Fonts.regular(10.5);
    Drawing.draw(g, new Line2D.Double(2, y, 16, y), colour, stroke);
    String shown = Drawing.fitted(g, name, font, surface.width() - 23);
    Drawing.text(g, shown, font, surface.theme().ink(), 21, y, Drawing.LEFT);
  }
}
