package hubbub.picture.theory;

import hubbub.dynamics.Parameters;
import hubbub.picture.Theme;
import hubbub.picture.canvas.Charts;
import hubbub.picture.canvas.Drawing;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import hubbub.theory.Branch;
import hubbub.theory.FixedPoint;
import hubbub.theory.FixedPoints;
import hubbub.theory.Optimum;
import hubbub.theory.Resonance;
import hubbub.theory.SpreadMap;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.ui.Layer;

/** The contours of γ over (q, R). */
final class ContourChart {
  private static final int CELLS = 96;
  private static final int MOST_LEVELS = 7;

  private ContourChart() {}

  static PlotBuilder of(Parameters at, Theme theme) {
    PlotBuilder builder =
        new PlotBuilder(
            Charts.logAxis(
                Texts.get("theory.axis.q"), SpreadMap.LEAST_NOISE, SpreadMap.MOST_NOISE, theme),
            PlotBuilder.sparseAxis(Texts.get("theory.axis.order"), -0.03, 1.04, theme),
            theme);
    SpreadMap map = new SpreadMap(at.lambda(), at.alpha(), CELLS);
    Resonance resonance = new Resonance(at.lambda(), at.alpha());
    String present = Texts.get("theory.chart.present-spread", Numbers.brief(at.totalSpread()));
    builder.key(present, theme.theory(), Drawing.solid(2.2));
    if (resonance.threshold() > 1e-6) {
      addLevels(builder, map, resonance, at.totalSpread(), theme);
    } else {
      builder.label(Texts.get("theory.chart.no-order"), PlotBuilder.at(1, 0.5), 0);
    }
    List<Branch> branches = new ArrayList<>(map.incoherentBranches(at.totalSpread()));
    branches.addAll(map.branches(at.totalSpread()));
    addLines(builder, branches, theme.theory(), 2.2);
    builder.key(Texts.get("theory.unstable"), theme.theory(), Drawing.dashed(1.4));
    builder.dots(
        FixedPoints.of(at.lambda(), at.q(), at.totalSpread(), at.alpha()).stream()
            .filter(FixedPoint::stable)
            .map(point -> PlotBuilder.at(Math.max(SpreadMap.LEAST_NOISE, at.q()), point.order()))
            .toList(),
        true,
        Texts.get("theory.chart.present-q", Numbers.brief(at.q())));
    return builder;
  }

  private static void addLevels(
      PlotBuilder builder, SpreadMap map, Resonance resonance, double present, Theme theme) {
    double threshold = resonance.threshold();
    double decade = Math.pow(10, Math.floor(Math.log10(threshold / MOST_LEVELS)));
    double step =
        DoubleStream.of(1, 2, 5, 10)
            .map(digit -> digit * decade)
            .filter(size -> threshold / size <= MOST_LEVELS + 1)
            .findFirst()
            .orElseThrow();
    // All contours are nested round the maximum, so all cross its q.
    double summit = resonance.best(0.99 * threshold).map(Optimum::q).orElse(1.0);
    double labelNoise = Math.max(0.05, summit);
    for (int index = 1; index * step < threshold; index++) {
      double level = index * step;
      List<Branch> branches = map.branches(level);
      shade(builder, branches, Theme.faded(theme.accent(), 0.07));
      addLines(builder, branches, theme.muted(), 0.9);
      if (Math.abs(level - present) > 0.3 * step) {
        branches.stream()
            .filter(Branch::stable)
            .flatMap(branch -> points(branch).stream())
            .min(Comparator.comparingDouble(point -> Math.abs(Math.log(point.getX() / labelNoise))))
            .ifPresent(place -> builder.label(Numbers.brief(level), place, 0));
      }
    }
  }

  /** Under the stable branches but not the unstable ones, which run the other way and cancel. */
  private static void shade(PlotBuilder builder, List<Branch> branches, Color colour) {
    DoubleStream.Builder outline = DoubleStream.builder();
    for (Branch branch : branches) {
      List<Point2D> points = points(branch);
      outline.add(points.get(0).getX()).add(0);
      points.forEach(point -> outline.add(point.getX()).add(point.getY()));
      outline.add(points.get(points.size() - 1).getX()).add(0);
    }
    builder
        .renderer()
        .addAnnotation(
            new XYPolygonAnnotation(outline.build().toArray(), null, null, colour),
            Layer.BACKGROUND);
  }

  private static void addLines(
      PlotBuilder builder, List<Branch> branches, Color colour, double width) {
    for (Branch branch : branches) {
      builder.line(
          points(branch),
          colour,
          branch.stable() ? Drawing.solid(width) : Drawing.dashed(Math.min(1.4, width)));
    }
  }

  private static List<Point2D> points(Branch branch) {
    return branch.points().stream().map(point -> PlotBuilder.at(point.q(), point.order())).toList();
  }
}
