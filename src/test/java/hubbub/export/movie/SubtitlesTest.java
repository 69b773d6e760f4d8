package hubbub.export.movie;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.dynamics.Ticks;
import hubbub.experiment.Change;
import hubbub.experiment.Preset;
import hubbub.experiment.Scenario;
import hubbub.experiment.View;
import hubbub.export.encode.Quality;
import hubbub.picture.Panel;
import hubbub.picture.Theme;
import hubbub.picture.movie.Styling;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SubtitlesTest {
  @TempDir Path folder;

  private static Movie movie(boolean subtitles) {
    Scenario scenario =
        Preset.SINGLE_INFLUENCER
            .scenario()
            .plus(0, new Change.Caption("Before the start"))
            .plus(Ticks.of(15), new Change.Caption("Two\n\nlines, <b> and q < 1"))
            .plus(Ticks.of(30), new Change.Caption(""))
            .plus(Ticks.of(40), new Change.Caption("Last"))
            .plus(Ticks.of(90), new Change.Caption("Too late"));
    Footage footage =
        RunFootage.of(scenario, Ticks.of(10), Ticks.of(50), new Framing(View.STANDARD, null));
    return Movie.of(
        footage,
        new MovieOptions(
            Set.of(Panel.ORDER),
            new FrameSize(160, 90),
            2,
            20,
            Theme.LIGHT,
            true,
            Styling.STAGE,
            Quality.SMALL,
            subtitles));
  }

  private Optional<Path> export(boolean subtitles) {
    return new MovieJob(movie(subtitles), folder.resolve("talk.gif"))
        .run(progress -> {})
        .orElseThrow()
        .subtitles();
  }

  @Test
  void captionsAreTimedInSecondsOfTheMovieAndKeepTheirLines() {
    assertThat(export(true)).contains(folder.resolve("talk.srt"));
    assertThat(folder.resolve("talk.srt"))
        .content(StandardCharsets.UTF_8)
        .isEqualTo(
            "1\n00:00:00,000 --> 00:00:00,250\nBefore the start\n\n"
                + "2\n00:00:00,250 --> 00:00:01,000\nTwo\nlines, <\u2060b> and q < 1\n\n"
                + "3\n00:00:01,500 --> 00:00:02,000\nLast\n\n");
  }

  @Test
  void anEarlierExportsFileGoesButOneThatWasEditedStays() throws IOException {
    export(true);
    assertThat(export(true)).contains(folder.resolve("talk.srt"));
    export(false);
    assertThat(folder.resolve("talk.srt")).doesNotExist();
    Files.setLastModifiedTime(
        Files.writeString(folder.resolve("talk.srt"), "mine"), FileTime.fromMillis(0));
    assertThat(export(true)).contains(folder.resolve("talk.2.srt"));
    assertThat(folder.resolve("talk.srt")).hasContent("mine");
  }
}
