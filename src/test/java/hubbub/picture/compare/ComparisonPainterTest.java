package hubbub.picture.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hubbub.dynamics.Level;
import hubbub.dynamics.Parameter;
import hubbub.dynamics.Start;
import hubbub.dynamics.Ticks;
import hubbub.experiment.Comparison;
import hubbub.experiment.LockStep;
import hubbub.experiment.Preset;
import hubbub.experiment.Scenario;
import hubbub.experiment.View;
import hubbub.experiment.curve.Findings;
import hubbub.export.figure.Figures;
import hubbub.network.Layouts;
import hubbub.picture.Detail;
import hubbub.picture.Picture;
import hubbub.picture.Surface;
import hubbub.picture.Theme;
import hubbub.picture.plots.TimeAxis;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonPainterTest {
  @Property(seed = "6")
  void partsStayInsideAndApartAtAnySize(
      @ForAll @IntRange(min = 8, max = 4000) int width,
      @ForAll @IntRange(min = 8, max = 4000) int height,
      @ForAll @IntRange(min = 2, max = 4) int runs,
      @ForAll Detail detail) {
    ComparisonGrid grid =
        ComparisonGrid.of(new Surface(width, height, Theme.LIGHT, false, detail), runs);
    List<Rectangle2D> parts = new ArrayList<>(grid.legend().stream().toList());
    for (int run = 0; run < runs; run++) {
      parts.addAll(List.of(grid.heading(run), grid.network(run), grid.order(run)));
      Surface plot = grid.surface().resized(grid.order(run).getWidth(), 100);
      assertThat(TimeAxis.hasReadout(plot)).isFalse();
    }
    for (Rectangle2D part : parts) {
      Rectangle2D inner =
          new Rectangle2D.Double(
              part.getX() + 0.01,
              part.getY() + 0.01,
              part.getWidth() - 0.02,
              part.getHeight() - 0.02);
      assertThat(grid.surface().bounds().contains(inner)).isTrue();
      assertThat(parts).filteredOn(inner::intersects).containsExactly(part);
    }
  }

  // Without noise or spread R stays 1; a spread of 0.5 beats any drive and leaves R = 0.
  @Test
  void eachRunIsLabelledAndItsMeanLeavesOutTheTransient(@TempDir Path folder) throws IOException {
    Scenario base = Preset.TWO_INFLUENCERS.scenario().with(Start.SYNCHRONIZED);
    base = base.with(base.solver().with(Level.AVERAGED));
    base = base.with(base.parameters().with(Parameter.FOLLOWER_NOISE, 0));
    Comparison comparison = Comparison.varying(base, Parameter.SPREAD, List.of(0.0, 0.5));
    LockStep runs = new LockStep(comparison);
    runs.goTo(Ticks.of(40));
    Picture picture =
        new ComparisonPainter()
            .of(
                comparison,
                runs.moments(),
                Layouts.finished(base.network()),
                View.STANDARD,
                Findings.NONE);
    Path file = folder.resolve("runs.svg");
    Figures.write(file, picture, 1280, 600, 1, Theme.DARK);
    assertThat(
            Pattern.compile(">([^<>]+)</text>")
                .matcher(Files.readString(file))
                .results()
                .map(text -> text.group(1)))
        .containsSubsequence("1.00", "mean R since t = 20", "γ = 0", "0.00", "γ = 0.5");
  }

  @ParameterizedTest
  @CsvSource({"540, 960", "720, 720"})
  void theRunsFillAPortraitOrSquareFrame(int width, int height) {
    ComparisonGrid grid = ComparisonGrid.of(new Surface(width, height, Theme.LIGHT, false), 3);
    assertThat(grid.network(0).getX()).isZero();
    assertThat(grid.network(0).getWidth()).isGreaterThan(grid.surface().width() / 3);
    assertThat(grid.order(2).getMaxX()).isCloseTo(grid.surface().width(), within(1e-6));
    assertThat(grid.order(2).getMaxY()).isGreaterThan(0.85 * grid.surface().height());
  }
}
