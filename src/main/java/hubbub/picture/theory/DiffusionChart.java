package hubbub.picture.theory;

import hubbub.dynamics.Parameters;
import hubbub.experiment.BatchMeans.Estimate;
import hubbub.experiment.FreeInfluencer;
import hubbub.picture.Theme;
import hubbub.picture.canvas.Charts;
import hubbub.picture.canvas.Drawing;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import hubbub.theory.Diffusion;
import hubbub.theory.SpreadMap;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;

/** D_eff against q, with the values of a simulated influencer on top. */
final class DiffusionChart {
  private record Measurement(double q, Estimate atUnitGap) {}

  /** The gap only sets the unit of time, so one simulation for each q serves all gaps. */
  private static final List<Measurement> MEASURED =
      IntStream.rangeClosed(-6, 6).mapToObj(DiffusionChart::measure).toList();

  private DiffusionChart() {}

  private static Measurement measure(int quarterDecades) {
    double q = Math.pow(10, quarterDecades / 4.0);
    return new Measurement(q, FreeInfluencer.diffusion(q, 1, quarterDecades));
  }

  static PlotBuilder of(Parameters at, Theme theme) {
    double gap = at.gap();
    double peak = Diffusion.effective(1, gap);
    PlotBuilder builder =
        new PlotBuilder(
            Charts.logAxis(
                Texts.get("theory.axis.q"), SpreadMap.LEAST_NOISE, SpreadMap.MOST_NOISE, theme),
            PlotBuilder.sparseAxis(
                Texts.get("theory.axis.diffusion"), -0.03 * peak, 1.15 * peak, theme),
            theme);
    builder.line(
        IntStream.rangeClosed(-80, 80)
            .mapToDouble(step -> Math.pow(10, step / 40.0))
            .mapToObj(q -> PlotBuilder.at(q, Diffusion.effective(q, gap)))
            .toList(),
        theme.theory(),
        Drawing.solid(2.2));
    builder.key(
        Texts.get("theory.chart.predicted", Numbers.brief(gap)),
        theme.theory(),
        Drawing.solid(2.2));
    builder.dots(
        List.of(
            PlotBuilder.at(
                Math.max(SpreadMap.LEAST_NOISE, at.q()), Diffusion.effective(at.q(), gap))),
        true,
        Texts.get("theory.chart.q", Numbers.brief(at.q())));
    Shape square = new Rectangle2D.Double(-1.5, -1.5, 3, 3);
    for (Measurement measured : MEASURED) {
      double q = measured.q();
      double mean = measured.atUnitGap().mean() / gap;
      double error = measured.atUnitGap().standardError() / gap;
      builder.line(
          List.of(PlotBuilder.at(q, mean - error), PlotBuilder.at(q, mean + error)),
          theme.ink(),
          Drawing.solid(1.2));
      builder.marks(List.of(PlotBuilder.at(q, mean)), square, theme.ink(), true);
    }
    builder.key(Texts.get("theory.chart.simulated"), square, theme.ink(), true);
    return builder;
  }
}
