package hubbub.picture.theory;

import hubbub.dynamics.Parameters;
import hubbub.picture.Theme;
import hubbub.picture.canvas.Drawing;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import hubbub.theory.FixedPoint;
import hubbub.theory.FixedPoints;
import hubbub.theory.Flow;
import java.awt.Polygon;
import java.awt.geom.Point2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** dR/dt against R, with the fixed points and arrows for the way that R moves between them. */
final class FlowChart {
  private static final int STEPS = 400;

  private FlowChart() {}

  static PlotBuilder of(Parameters at, Theme theme) {
    Flow flow = new Flow(at.lambda(), at.alpha());
    DoubleUnaryOperator rate = order -> flow.rate(at.q(), at.totalSpread(), order);
    List<Point2D> curve =
        IntStream.rangeClosed(0, STEPS)
            .mapToDouble(step -> (double) step / STEPS)
            .mapToObj(order -> PlotBuilder.at(order, rate.applyAsDouble(order)))
            .toList();
    DoubleSummaryStatistics rates = curve.stream().mapToDouble(Point2D::getY).summaryStatistics();
    double span = Math.max(1e-4, rates.getMax() - rates.getMin());
    PlotBuilder builder =
        new PlotBuilder(
            PlotBuilder.sparseAxis(Texts.get("theory.axis.order"), -0.02, 1.02, theme),
            PlotBuilder.sparseAxis(
                Texts.get("theory.axis.rate"),
                Math.min(rates.getMin() - 0.05 * span, -0.2 * span),
                Math.max(rates.getMax() + 0.05 * span, 0.2 * span),
                theme),
            theme);
    builder.line(
        List.of(PlotBuilder.at(0, 0), PlotBuilder.at(1, 0)), theme.muted(), Drawing.solid(1));
    builder.line(curve, theme.theory(), Drawing.solid(2.2));
    builder.key(
        Texts.get("theory.chart.rate", Numbers.brief(at.q()), Numbers.brief(at.totalSpread())),
        theme.theory(),
        Drawing.solid(2.2));

    List<FixedPoint> points = FixedPoints.of(at.lambda(), at.q(), at.totalSpread(), at.alpha());
    for (int i = 0; i < points.size(); i++) {
      double from = points.get(i).order();
      double to = i + 1 < points.size() ? points.get(i + 1).order() : 1;
      int way = (int) Math.signum(rate.applyAsDouble((from + to) / 2));
      if (to - from > 0.06 && way != 0) {
        Polygon arrow =
            new Polygon(new int[] {-3 * way, 4 * way, -3 * way}, new int[] {-3, 0, 3}, 3);
        builder.marks(List.of(PlotBuilder.at((from + to) / 2, 0)), arrow, theme.muted(), true);
      }
      if (from > 0) {
        builder.label(
            Numbers.fixed(from, 3), PlotBuilder.at(from, 0), points.get(i).stable() ? 15 : -15);
      }
    }
    builder.dots(places(points, true), true, Texts.get("theory.stable"));
    builder.dots(places(points, false), false, Texts.get("theory.not-stable"));
    return builder;
  }

  private static List<Point2D> places(List<FixedPoint> points, boolean stable) {
    return points.stream()
        .filter(point -> point.stable() == stable)
        .map(point -> PlotBuilder.at(point.order(), 0))
        .toList();
  }
}
