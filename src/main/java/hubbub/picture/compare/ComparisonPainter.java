package hubbub.picture.compare;

import hubbub.dynamics.Ticks;
import hubbub.experiment.Comparison;
import hubbub.experiment.History;
import hubbub.experiment.Moment;
import hubbub.experiment.View;
import hubbub.experiment.curve.Findings;
import hubbub.network.Layout;
import hubbub.picture.Detail;
import hubbub.picture.PaintState;
import hubbub.picture.Painter;
import hubbub.picture.Picture;
import hubbub.picture.Surface;
import hubbub.picture.Theme;
import hubbub.picture.canvas.Drawing;
import hubbub.picture.canvas.Fonts;
import hubbub.picture.movie.Captions;
import hubbub.picture.network.NetworkPainter;
import hubbub.picture.plots.BoldOrderPainter;
import hubbub.picture.plots.OrderPainter;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;

/**
 * The runs of a comparison side by side, each with its network, its R(t) and its mean R. It caches,
 * so one painter serves one thread at a time.
 */
public final class ComparisonPainter {
  private final List<Painter> networks =
      Stream.<Painter>generate(() -> new NetworkPainter(false))
          .limit(Comparison.MOST_RUNS)
          .toList();
  private final List<Painter> orders =
      Stream.<Painter>generate(() -> new OrderPainter(Texts.get("compare.order")))
          .limit(Comparison.MOST_RUNS)
          .toList();

  private final List<Painter> boldOrders =
      Stream.<Painter>generate(BoldOrderPainter::bare).limit(Comparison.MOST_RUNS).toList();

  /**
   * The picture of the runs at one tick. Of the view it takes the flashes, turning, speed, time
   * span and moved nodes.
   *
   * @param moments one for each run, as {@link hubbub.experiment.LockStep} gives them
   * @param layout of the network that the runs share
   */
  public Picture of(
      Comparison comparison, List<Moment> moments, Layout layout, View view, Findings findings) {
    return of(comparison, moments, layout, view, findings, true);
  }

  /** The same, with or without the captions. */
  public Picture of(
      Comparison comparison,
      List<Moment> moments,
      Layout layout,
      View view,
      Findings findings,
      boolean captioned) {
    View.Style style = view.style() == View.Style.FLASHES ? view.style() : View.Style.PHASES;
    View fitted = view.with(View.Camera.FIT).with(style).withHighlighted(View.NONE);
    View shown =
        comparison.length() > 0 ? fitted.withTimeSpan(Ticks.time(comparison.length())) : fitted;
    List<PaintState> states =
        moments.stream().map(moment -> new PaintState(moment, shown, layout, findings)).toList();
    Captions captions = new Captions(captioned ? List.of(comparison.first()) : List.of());
    return (g, surface) -> {
      Drawing.clear(g, surface);
      double band = captions.height(g, surface);
      Surface body = surface.resized(surface.width(), surface.height() - band);
      ComparisonGrid grid = ComparisonGrid.of(body, states.size());
      Picture runs = (scaled, unused) -> paint(scaled, grid, comparison, states);
      runs.magnified(grid.scale()).paint(g, body);
      if (band > 0) {
        captions
            .of(states.get(0))
            .paint(g, surface, new Rectangle2D.Double(0, body.height(), body.width(), band));
      }
    };
  }

  private void paint(
      Graphics2D g, ComparisonGrid grid, Comparison comparison, List<PaintState> states) {
    Surface surface = grid.surface();
    boolean stage = surface.detail().isStage();
    if (!stage) {
      header(g, surface, comparison.title(), states.get(0).moment());
    }
    for (int run = 0; run < states.size(); run++) {
      PaintState state = states.get(run);
      networks
          .get(run)
          .of(state)
          .paint(g, stage ? surface.with(Detail.PLAIN) : surface, grid.network(run));
      (stage ? boldOrders : orders).get(run).of(state).paint(g, surface, grid.order(run));
      heading(g, surface.theme(), grid.heading(run), comparison.runs().get(run), state.moment());
    }
    Picture legend = (inner, part) -> ComparisonLegend.paint(inner, part, states.get(0));
    grid.legend().ifPresent(place -> legend.paint(g, surface, place));
  }

  /** The mean R that is shown above a run. */
  public static double mean(Moment moment) {
    return moment.meanOrder(meanSince(moment), moment.tick());
  }

  // The earlier half is left out, so that the mean excludes the transient and still gets
  // steadier with time.
  private static long meanSince(Moment moment) {
    long halfway = (moment.steadySince() + moment.tick()) / 2;
    long rounded = Math.max(moment.steadySince(), halfway - halfway % Ticks.of(10));
    return Math.max(rounded, moment.history().first() * History.TICKS_PER_SAMPLE);
  }

  private static void header(Graphics2D g, Surface surface, String title, Moment moment) {
    Theme theme = surface.theme();
    double y = ComparisonGrid.HEADER / 2;
    String clock =
        Texts.get("compare.clock", moment.scenario().seed(), Numbers.fixed(moment.time(), 0));
    double taken =
        Drawing.text(
            g, clock, Fonts.regular(12), theme.muted(), surface.width() - 12, y, Drawing.RIGHT);
    Font font = Fonts.bold(14);

    String shown = Drawing.fitted(g, title, font, surface.width() - taken - 40);
    Drawing.text(g, shown, font, theme.ink(), 12, y, Drawing.LEFT);
  }

  private static void heading(
      Graphics2D g, Theme theme, Rectangle2D area, Comparison.Run run, Moment moment) {
    double left = area.getX() + 12;
    double right = area.getMaxX() - 14;
    double top = area.getY();
    Drawing.line(g, theme.muted(), left, top + 1, right, top + 1);
    long since = meanSince(moment);
    String mean = Numbers.fixed(mean(moment), 2);
    String meaning = Texts.get("compare.mean", Numbers.fixed(Ticks.time(since), 0));
    Font large = Fonts.bold(15);
    Font small = Fonts.regular(12);
    double above =
        Drawing.text(g, mean, Fonts.bold(20), theme.accent(), right, top + 18, Drawing.RIGHT);
    if (Drawing.width(g, meaning + run.detail(), small) > right - left - 10) {
      meaning = Texts.get("compare.mean-short");
    }
    double below =
        Drawing.text(g, meaning, Fonts.regular(11), theme.muted(), right, top + 37, Drawing.RIGHT);
    double room = right - left - above - 8;
    large =
        Fonts.bold(Math.max(11, Math.min(15, 14.9 * room / Drawing.width(g, run.label(), large))));
    String label = Drawing.fitted(g, run.label(), large, room);
    String detail = Drawing.fitted(g, run.detail(), small, right - left - below - 8);
    Drawing.text(g, label, large, theme.ink(), left, top + 18, Drawing.LEFT);
    Drawing.text(g, detail, small, theme.ink(), left, top + 37, Drawing.LEFT);
  }
}
