package hubbub.picture.plots;

import hubbub.dynamics.Parameter;
import hubbub.dynamics.Parameters;
import hubbub.experiment.Moment;
import hubbub.experiment.Outlook.Caveat;
import hubbub.experiment.Visit;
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
import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** R against q: the theory's curve, the means measured so far, and where the run is now. */
public final class PredictionPainter implements Painter {
  private static final int CELLS = 48;
  private static final double KEY_LINE = 32;

  private final Layers layers = new Layers();

  private record Curve(double lambda, double gamma, double alpha) {}

  @Override
  public void paint(Graphics2D g, Surface surface, PaintState state) {
    Moment moment = state.moment();
    Parameters at = moment.parameters();
    Curve curve = new Curve(at.lambda(), at.totalSpread(), at.alpha());
    Optional<Caveat> caveat = Caveat.of(moment);
    PredictionAxes axes = new PredictionAxes(surface);
    layers.paint(
        g,
        surface,
        List.of(curve, caveat),
        still -> {
          axes.paint(still.graphics());
          paintHeading(still.graphics(), surface, caveat);
          paintCurve(still.graphics(), axes, curve);
        },
        moving -> paintMeasured(moving.graphics(), axes, moment));
  }

  /** The visits that differ from the present in q alone. */
  public static List<Visit> comparable(Moment moment) {
    Parameters at = moment.parameters();
    return moment.visits().stream()
        .filter(visit -> visit.level() == moment.solver().level())
        .filter(visit -> visit.parameters().with(Parameter.Q, at.q()).equals(at))
        .toList();
  }

  private static void paintHeading(Graphics2D g, Surface surface, Optional<Caveat> caveat) {
    Theme theme = surface.theme();
    String title = Texts.get("theory.prediction.title");
    Drawing.title(g, surface, title);
    Font font = Fonts.regular(10.5);
    double room = surface.width() - 34 - Drawing.width(g, title, Fonts.bold(12.5));
    if (caveat.isPresent() && room > 40) {
      String full = caveat.get().label();
      String note =
          Drawing.width(g, full, font) <= room
              ? full
              : Drawing.fitted(g, Texts.get("theory.caveat.label"), font, room);
      Drawing.text(g, note, font, theme.muted(), surface.width() - 12, 15.5, Drawing.RIGHT);
    }
    double x = 12;
    Drawing.draw(g, new Line2D.Double(x, KEY_LINE, x + 14, KEY_LINE), theme.theory(), stroke(true));
    x = keyWord(g, theme, "theory.prediction.theory", x + 18);
    Drawing.draw(
        g, new Line2D.Double(x, KEY_LINE, x + 14, KEY_LINE), theme.theory(), stroke(false));
    x = keyWord(g, theme, "theory.unstable", x + 18);
    paintVisit(g, theme, x + 3, KEY_LINE);
    x = keyWord(g, theme, "theory.prediction.visited", x + 10);
    paintPresent(g, theme, x + 4, KEY_LINE);
    keyWord(g, theme, "theory.prediction.now", x + 13);
  }

  /** Returns where the next entry of the key begins. */
  private static double keyWord(Graphics2D g, Theme theme, String key, double x) {
    Font font = Fonts.regular(10.5);
    return x + 10 + Drawing.text(g, Texts.get(key), font, theme.muted(), x, KEY_LINE, Drawing.LEFT);
  }

  private static void paintCurve(Graphics2D g, PredictionAxes axes, Curve curve) {
    Theme theme = axes.surface().theme();
    SpreadMap map = new SpreadMap(curve.lambda(), curve.alpha(), CELLS);
    List<Branch> branches = new ArrayList<>(map.incoherentBranches(curve.gamma()));
    branches.addAll(map.branches(curve.gamma()));
    for (Branch branch : branches) {
      Path2D path = new Path2D.Double();
      path.moveTo(axes.x(branch.points().get(0).q()), axes.y(branch.points().get(0).order()));
      branch.points().forEach(point -> path.lineTo(axes.x(point.q()), axes.y(point.order())));
      Drawing.draw(g, path, theme.theory(), stroke(branch.stable()));
    }
    for (FixedPoint quiet : FixedPoints.of(curve.lambda(), 0, curve.gamma(), curve.alpha())) {
      double y = axes.y(quiet.order());
      Line2D dash = new Line2D.Double(axes.x(0) - 7, y, axes.x(0) + 7, y);
      Drawing.draw(g, dash, theme.theory(), stroke(quiet.stable()));
    }
  }

  private static BasicStroke stroke(boolean stable) {
    return stable ? Drawing.solid(2) : Drawing.dashed(1.3);
  }

  private static void paintMeasured(Graphics2D g, PredictionAxes axes, Moment moment) {
    Theme theme = axes.surface().theme();
    double x = axes.x(moment.parameters().q());
    Line2D guide = new Line2D.Double(x, PredictionAxes.TOP, x, axes.bottom());
    Drawing.draw(g, guide, Theme.faded(theme.accent(), 0.45), Drawing.solid(1));
    for (Visit visit : comparable(moment)) {
      paintVisit(g, theme, axes.x(visit.parameters().q()), axes.y(visit.meanOrder()));
    }
    paintPresent(g, theme, x, axes.y(moment.runningMean()));
  }

  private static void paintVisit(Graphics2D g, Theme theme, double x, double y) {
    Drawing.fill(g, new Rectangle2D.Double(x - 2.5, y - 2.5, 5, 5), theme.ink());
  }

  private static void paintPresent(Graphics2D g, Theme theme, double x, double y) {
    Drawing.fill(g, Drawing.circle(x, y, 6), theme.background());
    Drawing.fill(g, Drawing.circle(x, y, 4.5), theme.accent());
  }
}
