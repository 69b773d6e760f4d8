package hubbub.picture.plots;

import hubbub.dynamics.Parameter;
import hubbub.dynamics.Parameters;
import hubbub.experiment.Moment;
import hubbub.experiment.Visit;
import hubbub.experiment.curve.Curve;
import hubbub.experiment.curve.Findings;
import hubbub.picture.PaintState;
import hubbub.picture.Painter;
import hubbub.picture.Surface;
import hubbub.picture.Theme;
import hubbub.picture.canvas.Drawing;
import hubbub.picture.canvas.Fonts;
import hubbub.picture.canvas.Layers;
import hubbub.text.Texts;
import hubbub.theory.Branch;
import hubbub.theory.FixedPoint;
import hubbub.theory.FixedPoints;
import hubbub.theory.SpreadMap;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** R against q: the curve measured on this network, the theory's ideal limit, and the run now. */
public final class PredictionPainter implements Painter {
  private static final int CELLS = 48;
  private static final double KEY_LINE = 33;
  private final Layers layers = new Layers();
  private @Nullable Ideal idealFor;
  private List<Branch> ideal = List.of();

  private record Ideal(double lambda, double gamma, double alpha) {}

  @Override
  public void paint(Graphics2D g, Surface surface, PaintState state) {
    Moment moment = state.moment();
    Parameters at = moment.parameters();
    Findings findings = state.findings();
    Ideal limit = new Ideal(at.lambda(), at.totalSpread(), at.alpha());
    Optional<Curve> curve = findings.curve(moment);
    Optional<Curve> earlier =
        curve.filter(Curve::isReliable).isPresent() ? Optional.empty() : findings.earlier(moment);
    boolean measured = curve.filter(now -> !now.isTooLarge()).isPresent();
    PredictionAxes axes = new PredictionAxes(surface);
    layers.paint(
        g,
        surface,
        List.of(limit, curve, earlier, findings.hidden()),
        still -> {
          Graphics2D graphics = still.graphics();
          axes.paint(graphics);
          Drawing.title(graphics, surface, Texts.get("theory.prediction.title"));
          if (findings.hidden()) {
            note(graphics, axes, "curve.note.hidden");
            return;
          }
          key(graphics, surface.theme(), curve);
          ideal(graphics, axes, limit);
          earlier.ifPresent(old -> curve(graphics, axes, old, 0.25));
          if (measured) {
            curve(graphics, axes, curve.orElseThrow(), 1);
          }
          curve
              .filter(now -> now.isTooLarge() || now.dependsOnStart())
              .ifPresent(
                  now ->
                      note(
                          graphics,
                          axes,
                          now.isTooLarge() ? "curve.note.too-large" : "curve.note.start"));
        },
        moving ->
            present(
                moving.graphics(),
                axes,
                moment,
                !measured && earlier.isEmpty() && !findings.hidden()));
  }

  /** The visits that differ from the present in q alone. */
  public static List<Visit> comparable(Moment moment) {
    Parameters at = moment.parameters();
    return moment.visits().stream()
        .filter(visit -> visit.level() == moment.solver().level())
        .filter(visit -> visit.parameters().with(Parameter.Q, at.q()).equals(at))
        .toList();
  }

  private static void key(Graphics2D g, Theme theme, Optional<Curve> curve) {
    double x = 12;
    if (curve.filter(Curve::isTooLarge).isPresent()) {
      visit(g, theme, x + 10, KEY_LINE);
    } else {
      Drawing.fill(
          g, new Rectangle2D.Double(x, KEY_LINE - 4, 14, 8), Theme.faded(theme.accent(), 0.2));
      Drawing.draw(
          g, new Line2D.Double(x, KEY_LINE, x + 14, KEY_LINE), theme.accent(), Drawing.solid(2.2));
    }
    x =
        keyWord(
            g,
            theme,
            curve.filter(Curve::isFinished).isPresent()
                ? "curve.key.measured"
                : "curve.key.measuring",
            x + 18);
    Drawing.line(g, theme.theory(), x, KEY_LINE, x + 14, KEY_LINE);
    x = keyWord(g, theme, "curve.key.ideal", x + 18);
    marker(g, theme, x + 4, KEY_LINE);
    keyWord(g, theme, "curve.key.now", x + 13);
  }

  /** Returns where the next entry of the key begins. */
  private static double keyWord(Graphics2D g, Theme theme, String key, double x) {
    return x
        + 10
        + Drawing.text(
            g, Texts.get(key), Fonts.regular(10.5), theme.muted(), x, KEY_LINE, Drawing.LEFT);
  }

  private static void note(Graphics2D g, PredictionAxes axes, String key) {
    Font font = Fonts.regular(11);
    List<String> lines = Drawing.wrapped(g, Texts.get(key), font, axes.right() - axes.x(0) - 8);
    for (int line = 0; line < lines.size(); line++) {
      Drawing.tag(
          g,
          lines.get(line),
          font,
          axes.surface().theme(),
          (axes.x(0) + axes.right()) / 2,
          axes.y(0.55) + 15 * line);
    }
  }

  private void ideal(Graphics2D g, PredictionAxes axes, Ideal limit) {
    if (!limit.equals(idealFor)) {
      idealFor = limit;
      SpreadMap map = new SpreadMap(limit.lambda(), limit.alpha(), CELLS);
      ideal =
          Stream.concat(
                  map.incoherentBranches(limit.gamma()).stream(),
                  map.branches(limit.gamma()).stream())
              .filter(Branch::stable)
              .toList();
    }
    Color colour = axes.surface().theme().theory();
    for (Branch branch : ideal) {
      Path2D path = new Path2D.Double();
      branch
          .points()
          .forEach(point -> Drawing.extend(path, axes.x(point.q()), axes.y(point.order())));
      Drawing.draw(g, path, colour, Drawing.solid(1));
    }
    for (FixedPoint quiet : FixedPoints.of(limit.lambda(), 0, limit.gamma(), limit.alpha())) {
      if (quiet.stable()) {
        double y = axes.y(quiet.order());
        Drawing.line(g, colour, axes.x(0) - 7, y, axes.x(0) + 7, y);
      }
    }
  }

  /** The band reaches two standard errors to either side. */
  private static void curve(Graphics2D g, PredictionAxes axes, Curve curve, double opacity) {
    Color colour = axes.surface().theme().accent();
    Path2D band = new Path2D.Double();
    Path2D low = new Path2D.Double();
    Path2D high = new Path2D.Double();
    List<Curve.Point> points = curve.points();
    for (Curve.Point point : points) {
      double x = axes.x(point.q());
      Drawing.extend(band, x, axes.y(Math.min(1, point.mean() + 2 * point.standardError())));
      Drawing.extend(low, x, axes.y(point.low()));
      Drawing.extend(high, x, axes.y(point.high()));
    }
    for (int index = points.size() - 1; index >= 0; index--) {
      Curve.Point point = points.get(index);
      Drawing.extend(
          band, axes.x(point.q()), axes.y(Math.max(0, point.mean() - 2 * point.standardError())));
    }
    Drawing.fill(g, band, Theme.faded(colour, 0.2 * opacity));
    low.append(high, false);
    Drawing.draw(g, low, Theme.faded(colour, opacity), Drawing.solid(2.2));
  }

  // Without a curve, the run's own means are the only measurements.
  private static void present(
      Graphics2D g, PredictionAxes axes, Moment moment, boolean withVisits) {
    Theme theme = axes.surface().theme();
    double x = axes.x(moment.parameters().q());
    Drawing.line(g, Theme.faded(theme.ink(), 0.4), x, PredictionAxes.TOP, x, axes.bottom());
    if (withVisits) {
      comparable(moment)
          .forEach(
              visit -> visit(g, theme, axes.x(visit.parameters().q()), axes.y(visit.meanOrder())));
    }
    marker(g, theme, x, axes.y(moment.snapshot().order()));
  }

  private static void visit(Graphics2D g, Theme theme, double x, double y) {
    Drawing.fill(g, new Rectangle2D.Double(x - 2.5, y - 2.5, 5, 5), theme.accent());
  }

  private static void marker(Graphics2D g, Theme theme, double x, double y) {
    Drawing.fill(g, Drawing.circle(x, y, 6), theme.background());
    Drawing.fill(g, Drawing.circle(x, y, 4.5), theme.ink());
  }
}
