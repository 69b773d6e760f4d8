package hubbub.picture.compare;

import hubbub.dynamics.Ticks;
import hubbub.experiment.Comparison;
import hubbub.experiment.LockStep;
import hubbub.experiment.Preset;
import hubbub.experiment.ReadyComparison;
import hubbub.experiment.View;
import hubbub.experiment.curve.Findings;
import hubbub.export.figure.Figures;
import hubbub.network.Layouts;
import hubbub.picture.Picture;
import hubbub.picture.Theme;
import java.nio.file.Path;
import java.util.List;

/** Draws the manual's pictures of comparisons into the folder given. */
public final class ComparisonFigures {
  private static final double DURATION = 1000;

  private ComparisonFigures() {}

  public static void main(String[] arguments) {
    Path folder = Path.of(arguments[0]);
    for (Preset preset :
        List.of(
            Preset.C_ELEGANS,
            Preset.SCALE_FREE,
            Preset.THREE_INFLUENCERS,
            Preset.HUNDRED_INFLUENCERS,
            Preset.POLITICAL_BLOGS)) {
      draw(folder, preset.id(), ReadyComparison.NOISE.on(preset.scenario()));
    }
    for (ReadyComparison ready : List.of(ReadyComparison.NOTE6_18, ReadyComparison.NOTE6_198)) {
      draw(folder, ready.id(), ready.on(Preset.TWO_INFLUENCERS.scenario()));
    }
  }

  private static void draw(Path folder, String name, Comparison comparison) {
    LockStep runs = new LockStep(comparison);
    runs.goTo(comparison.length() > 0 ? comparison.length() : Ticks.of(DURATION));
    Picture picture =
        new ComparisonPainter()
            .of(
                comparison,
                runs.moments(),
                Layouts.finished(comparison.first().network()),
                View.STANDARD.withTimeSpan(DURATION),
                Findings.NONE.finished(runs.moments()));
    Figures.write(folder.resolve("compare-" + name + ".png"), picture, 1280, 600, 1, Theme.LIGHT);
  }
}
