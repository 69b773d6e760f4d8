package hubbub.picture.influencer;

import hubbub.dynamics.Leads;
import hubbub.experiment.Moment;
import hubbub.picture.PaintState;
import hubbub.picture.Painter;
import hubbub.picture.Surface;
import hubbub.picture.Theme;
import hubbub.picture.canvas.Drawing;
import hubbub.picture.canvas.Fonts;
import hubbub.picture.phase.ShownPhases;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/**
 * One influencer seen from its followers: where it lingers, and what its mean pull does to them.
 */
public final class InfluencerPainter implements Painter {
  private static final double TOP = 30;
  private static final double COLUMN = 136;
  private static final double COLUMN_HEIGHT = 134;
  private static final double ROWS_HEIGHT = 62;
  private static final double LINE = 15;

  /** The size for which the text is meant. On a larger surface it grows. */
  private static final double PLAIN_WIDTH = 440;

  private static final double PLAIN_HEIGHT = 320;

  @Override
  public void paint(Graphics2D g, Surface surface, PaintState state) {
    Drawing.clear(g, surface);
    double scale =
        Math.max(
            1,
            Math.min(
                1.8, Math.min(surface.width() / PLAIN_WIDTH, surface.height() / PLAIN_HEIGHT)));
    Graphics2D scaled = (Graphics2D) g.create();
    try {
      scaled.scale(scale, scale);
      paintPlain(scaled, surface.resized(surface.width() / scale, surface.height() / scale), state);
    } finally {
      scaled.dispose();
    }
  }

  private static void paintPlain(Graphics2D g, Surface surface, PaintState state) {
    Moment moment = state.moment();
    Theme theme = surface.theme();
    if (moment.network().influencers().isEmpty()) {
      Drawing.title(g, surface, Texts.get("live.influencer.none"));
      return;
    }
    int rank = state.hub();
    int node = moment.network().influencers().get(rank);
    Pull pull = Pull.of(moment, rank);
    Leads leads = moment.snapshot().leads();
    Drawing.title(g, surface, Texts.get("live.influencer", moment.network().graph().name(node)));
    Font font = Fonts.regular(12);
    int lines = surface.width() < 330 ? 3 : 2;
    double bottom = surface.height() - lines * LINE - 8;
    List<String> words = Drawing.wrapped(g, pull.sentence(), font, surface.width() - 24);
    for (int line = 0; line < words.size(); line++) {
      Drawing.text(
          g, words.get(line), font, theme.ink(), 12, bottom + 10 + line * LINE, Drawing.LEFT);
    }

    boolean beside = surface.width() - COLUMN - 20 > bottom - TOP - ROWS_HEIGHT;
    double width = surface.width() - (beside ? COLUMN + 16 : 0);
    double height = bottom - TOP - (beside ? 0 : ROWS_HEIGHT);
    // The bulge lies mostly above and to the right.
    double ring =
        Math.max(
            4, Math.min((width - 24) / (LeadDial.REACH + 1.45), height / (LeadDial.REACH + 1.2)));
    LeadDial dial = new LeadDial(width / 2 - 0.12 * ring, TOP + height / 2 + 0.25 * ring, ring);
    dial.paint(g, theme, pull, leads, rank);
    if (new ShownPhases(state).followsTurning(rank)) {
      dial.mark(g, theme, moment.snapshot().nodes().phase(node) - leads.input(rank).arg());
    }
    double top =
        beside
            ? Math.max(TOP + 10, TOP + (height - COLUMN_HEIGHT) / 2 + 10)
            : bottom - ROWS_HEIGHT + 10;
    double left =
        beside
            ? Math.min(width + 6, dial.x() + LeadDial.REACH * ring + 40)
            : surface.width() / 2 - COLUMN;
    key(g, theme, left, top, leads.samples() > 0);
    bars(g, theme, pull, beside ? left : left + COLUMN, beside ? top + 62 : top);
  }

  private static void key(Graphics2D g, Theme theme, double x, double y, boolean measured) {
    Font font = Fonts.regular(10.5);
    Drawing.text(
        g, Texts.get("live.influencer.time"), Fonts.bold(11), theme.ink(), x, y, Drawing.LEFT);
    Drawing.line(g, theme.theory(), x, y + 16, x + 14, y + 16);
    Drawing.text(
        g, Texts.get("live.influencer.exact"), font, theme.muted(), x + 19, y + 16, Drawing.LEFT);
    if (measured) {
      Drawing.fill(g, new Rectangle2D.Double(x, y + 27, 14, 8), Theme.faded(theme.noise(), 0.75));
      Drawing.text(
          g,
          Texts.get("live.influencer.measured"),
          font,
          theme.muted(),
          x + 19,
          y + 31,
          Drawing.LEFT);
    }
  }

  private static void bars(Graphics2D g, Theme theme, Pull pull, double x, double y) {
    Drawing.text(
        g, Texts.get("live.influencer.pull"), Fonts.bold(11), theme.ink(), x, y, Drawing.LEFT);
    bar(
        g,
        theme,
        pull.gathers(),
        pull.strongest(),
        "live.influencer.gathers",
        theme.gathering(),
        x,
        y + 16);
    bar(
        g,
        theme,
        pull.turns(),
        pull.strongest(),
        "live.influencer.turns",
        theme.turning(),
        x,
        y + 39);
  }

  private static void bar(
      Graphics2D g,
      Theme theme,
      double value,
      double most,
      String key,
      Color colour,
      double x,
      double y) {
    double width = COLUMN - 12;
    Font font = Fonts.regular(10.5);
    Drawing.text(g, Texts.get(key), font, theme.ink(), x, y, Drawing.LEFT);
    Drawing.text(
        g,
        Numbers.fixed(value, 3).replace('-', '−'),
        font,
        theme.muted(),
        x + width,
        y,
        Drawing.RIGHT);
    Drawing.fill(g, new Rectangle2D.Double(x, y + 7, width, 6), theme.grid());
    Drawing.fill(
        g,
        new Rectangle2D.Double(x, y + 7, width * Math.max(0, Math.min(1, value / most)), 6),
        colour);
  }
}
