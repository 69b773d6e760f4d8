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
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one legend that all runs of a comparison share: the phase colours, then the curves. */
final class ComparisonLegend {
  static final double WHEEL = 100;

  /** The legend's height when it lies along the bottom. */
  static final double STRIP = 74;

  private static final double ROW = 15;

  private ComparisonLegend() {}

  /** A line of the legend. A heading has no stroke. */
  private record Entry(String name, Color colour, @Nullable BasicStroke stroke) {}

  static void paint(Graphics2D g, Surface surface, PaintState state) {
    boolean strip = surface.width() > surface.height();
    PhaseWheel.paint(
        g,
        surface.resized(surface.width() - 8, strip ? STRIP + 4 : WHEEL - 10),
        state.view().turning());
    double width = strip ? 130 : surface.width();
    double top = strip ? ROW : WHEEL + 32;
    double x = strip ? 10 : 0;
    double y = top;
    for (Entry entry : entries(state, surface.theme())) {
      if (strip && y > top && (entry.stroke() == null || y + ROW / 2 > surface.height())) {
        x += width;
        y = top;
      } else if (entry.stroke() == null) {
        y += 5;
      }
      if (y + ROW / 2 > surface.height()
          || (strip && x + width > surface.width() - PhaseWheel.ROOM)) {
        return;
      }
      Font font = Fonts.regular(10.5);
      if (entry.stroke() == null) {
        Drawing.text(g, entry.name(), font, entry.colour(), x + 2, y, Drawing.LEFT);
      } else {
        Drawing.draw(g, new Line2D.Double(x + 2, y, x + 16, y), entry.colour(), entry.stroke());
        Drawing.text(
            g,
            Drawing.fitted(g, entry.name(), font, width - 23),
            font,
            surface.theme().ink(),
            x + 21,
            y,
            Drawing.LEFT);
      }
      y += ROW;
    }
  }

  private static List<Entry> entries(PaintState state, Theme theme) {
    Network network = state.moment().network();
    List<Entry> entries = new ArrayList<>();
    entries.add(new Entry(Texts.get("compare.legend.all"), theme.ink(), Drawing.solid(2)));
    if (!state.findings().hidden()) {
      boolean theory = state.findings().restsOnTheory(state.moment());
      entries.add(
          new Entry(
              Texts.get(theory ? "compare.legend.theory" : "compare.legend.expected"),
              theory ? theme.theory() : theme.accent(),
              Drawing.dashed(1.5)));
    }
    int[] traced = state.tracedPartitions();
    if (network.partitions().count() > 1) {
      boolean all = traced.length == network.partitions().count();
      entries.add(
          new Entry(
              Texts.get(all ? "compare.legend.partitions" : "compare.legend.largest"),
              theme.muted(),
              null));
      for (int partition : traced) {
        entries.add(
            new Entry(
                network.partitionName(partition), theme.partition(partition), Drawing.solid(2)));
      }
    }
    return entries;
  }
}
