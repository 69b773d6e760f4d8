package hubbub.export.movie;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import hubbub.dynamics.Ticks;
import hubbub.experiment.Preset;
import hubbub.experiment.View;
import hubbub.export.encode.Quality;
import hubbub.picture.Theme;
import hubbub.picture.movie.StageLayout;
import hubbub.picture.movie.Styling;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SizeEstimateTest {
  @ParameterizedTest
  @ValueSource(strings = {"a.mp4", "a.gif"})
  void aLowerQualityIsSmallerAndEachEstimateIsNear(String name, @TempDir Path folder)
      throws IOException, InterruptedException {
    Footage footage =
        RunFootage.of(
            Preset.SINGLE_INFLUENCER.scenario(), 0, Ticks.of(80), new Framing(View.STANDARD, null));
    Path file = folder.resolve(name);
    long smaller = 0;
    for (Quality quality : Quality.values()) {
      Movie movie =
          Movie.of(
              footage,
              new MovieOptions(
                  StageLayout.PANELS,
                  new FrameSize(320, 180),
                  15,
                  20,
                  Theme.LIGHT,
                  true,
                  Styling.STAGE,
                  quality,
                  false));
      assertThat(new MovieJob(movie, file).run(progress -> {})).isPresent();
      assertThat(Files.size(file))
          .isGreaterThan(smaller)
          .isCloseTo(SizeEstimate.of(movie, MovieFormat.of(file)), withinPercentage(25));
      smaller = Files.size(file);
    }
  }
}
