package hubbub.picture.theory;

import hubbub.dynamics.Parameters;
import hubbub.picture.Theme;
import hubbub.picture.canvas.Drawing;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import hubbub.theory.Optimum;
import hubbub.theory.Resonance;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;

/** The R that the best noise gives, against γ, for the present Λ and some others. */
final class BestOrderChart {
  private static final double[] COUPLINGS = {0.25, 1, 1.5, 2};
  private static final int STEPS = 80;

  private BestOrderChart() {}

  static PlotBuilder of(Parameters at, Theme theme) {
    double widest = new Resonance(COUPLINGS[COUPLINGS.length - 1], at.alpha()).threshold();
    double end = 1.05 * Math.max(widest > 1e-6 ? widest : 0.1, at.totalSpread());
    PlotBuilder builder =
        new PlotBuilder(
            PlotBuilder.sparseAxis(Texts.get("theory.axis.spread"), 0, end, theme),
            PlotBuilder.sparseAxis(Texts.get("theory.axis.best-order"), -0.03, 1.04, theme),
            theme);
    for (int i = 0; i < COUPLINGS.length; i++) {
      List<Point2D> curve = curve(new Resonance(COUPLINGS[i], at.alpha()));
      if (!curve.isEmpty() && Math.abs(COUPLINGS[i] - at.lambda()) > 0.2) {
        builder.line(curve, theme.muted(), Drawing.solid(1.1));
        builder.label(name(COUPLINGS[i]), curve.get(STEPS * (8 - i) / 10), 0);
      }
    }
    Resonance resonance = new Resonance(at.lambda(), at.alpha());
    double threshold = resonance.threshold();
    builder.line(curve(resonance), theme.theory(), Drawing.solid(2.2));
    builder.key(name(at.lambda()), theme.theory(), Drawing.solid(2.2));
    if (threshold > 0) {
      builder.line(
          List.of(PlotBuilder.at(threshold, 0), PlotBuilder.at(threshold, 1)),
          theme.ink(),
          Drawing.dashed(1));
      String name = Texts.get("theory.chart.threshold", Numbers.brief(threshold));
      builder.key(name, theme.ink(), Drawing.dashed(1));
    } else {
      builder.label(Texts.get("theory.chart.no-order"), PlotBuilder.at(end / 2, 0.95), 0);
    }
    var best = resonance.best(at.totalSpread());
    builder.dots(
        List.of(PlotBuilder.at(at.totalSpread(), best.map(Optimum::order).orElse(0.0))),
        true,
        best.map(
                optimum ->
                    Texts.get(
                        "theory.chart.optimum",
                        Numbers.fixed(optimum.order(), 2),
                        Numbers.brief(optimum.q())))
            .orElse(Texts.get("theory.chart.present-spread", Numbers.brief(at.totalSpread()))));
    return builder;
  }

  private static String name(double lambda) {
    return Texts.get("theory.chart.coupling", Numbers.brief(lambda));
  }

  /** From R = 1 down. Where a smaller R tolerates no more spread, the curve drops vertically. */
  private static List<Point2D> curve(Resonance resonance) {
    List<Point2D> points = new ArrayList<>();
    double gamma = 0;
    for (int step = 0; step <= STEPS && resonance.threshold() > 0; step++) {
      double order = 1 - (double) step / STEPS;
      gamma = Math.max(gamma, resonance.largestSpread(order));
      points.add(PlotBuilder.at(gamma, order));
    }
    return points;
  }
}
