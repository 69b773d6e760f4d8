package hubbub.export.movie;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hubbub.experiment.Experiment;
import hubbub.export.Decoded;
import hubbub.export.TestCard;
import hubbub.files.scenario.ScenarioFile;
import hubbub.text.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MovieJobTest {
  @TempDir Path folder;

  private MovieJob job(double seconds, String name) {
    return new MovieJob(TestCard.movie(seconds, new FrameSize(96, 64), 10), folder.resolve(name));
  }

  private MovieJob.Result render(double seconds, String name) {
    return job(seconds, name).run(progress -> {}).orElseThrow();
  }

  private Optional<MovieJob.Result> afterFourFrames(String name, Consumer<MovieJob> action) {
    MovieJob job = job(1000, name);
    AtomicInteger frames = new AtomicInteger();
    return job.run(
        progress -> {
          if (frames.incrementAndGet() == 4) {
            action.accept(job);
          }
        });
  }

  @AfterEach
  void noThreadIsLeft() {
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(t -> t.getName().endsWith("movie-drawing"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.mp4", "a.gif"})
  void stopKeepsWhatIsRendered(String name) {
    MovieJob.Result result = afterFourFrames(name, MovieJob::stop).orElseThrow();
    assertThat(Decoded.of(result.target()).frames()).hasSize(4);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder(name, name + ".hubbub.json");
    // 0.4 s at 20 time units a second, and 50 ticks to the unit.
    assertThat(ScenarioFile.read(result.scenarios().get(0)).length()).isEqualTo(400);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.mp4", "a.gif", "frames"})
  void cancelLeavesNothingNewAndHarmsNothingOld(String name) throws IOException {
    Path old = Files.writeString(folder.resolve("a.mp4"), "precious");
    assertThat(afterFourFrames(name, MovieJob::cancel)).isEmpty();
    assertThat(folder.toFile().list()).containsExactly("a.mp4");
    assertThat(old).hasContent("precious");
  }

  @Test
  void stopBeforeTheFirstFrameLeavesNothing() {
    MovieJob job = job(1, "a.mp4");
    job.stop();
    assertThat(job.run(progress -> {})).isEmpty();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void failureWhileDrawingReachesTheCallerAndLeavesNothing() {
    Footage broken =
        new Footage() {
          @Override
          public NavigableMap<Long, String> captions() {
            return new TreeMap<>();
          }

          @Override
          public long ticks() {
            return 1000;
          }

          @Override
          public Reel open(DoubleConsumer replaying) {
            throw new BadInputException("no such partition");
          }

          @Override
          public List<Experiment> scenarios(long ticks, double speed) {
            return List.of();
          }
        };
    MovieJob job = new MovieJob(Movie.of(broken, MovieOptions.STANDARD), folder.resolve("a.gif"));
    assertThatThrownBy(() -> job.run(progress -> {})).hasMessage("no such partition");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void progressCountsFramesAndEstimatesTheRest() {
    List<MovieProgress> seen = new ArrayList<>();
    job(1, "a.gif").run(seen::add);
    assertThat(seen).hasSize(10).extracting(MovieProgress::fraction).isSorted().endsWith(1.0);
    assertThat(MovieProgress.ofFrames(100, 600, 0.15).words()).contains("100 of 600", "1:15 left");
  }

  @Test
  void shorterMovieLeavesNoStaleFramesAndSparesOtherFiles() throws IOException {
    Files.createDirectory(folder.resolve("out"));
    Files.writeString(folder.resolve("out/frame-notes.png"), "mine");
    render(0.5, "out");
    render(0.2, "out");
    assertThat(folder.resolve("out").toFile().list())
        .containsExactlyInAnyOrder(
            "frame-00001.png", "frame-00002.png", "frames.hubbub.json", "frame-notes.png");
  }

  @Test
  void anotherProgramsFramesAreNotReplaced() throws IOException {
    Path theirs = Files.writeString(folder.resolve("frame-00007.png"), "theirs");
    assertThatThrownBy(() -> job(1, ".")).hasMessageContaining("did not make");
    assertThat(theirs).hasContent("theirs");
  }

  @Test
  void renderingAgainReplacesItsOwnScenarioButNotOneTheUserEdited() throws IOException {
    Path own = render(0.1, "a.gif").scenarios().get(0);
    assertThat(render(0.2, "a.gif").scenarios()).containsExactly(own);
    assertThat(ScenarioFile.read(own).length()).isEqualTo(200);

    Files.setLastModifiedTime(Files.writeString(own, "edited"), FileTime.fromMillis(0));
    assertThat(render(0.1, "a.gif").scenarios())
        .containsExactly(folder.resolve("a.gif.2.hubbub.json"));
    assertThat(own).hasContent("edited");
  }

  @Test
  void badTargetsAreRefusedBeforeAnyWork() throws IOException {
    Files.createDirectory(folder.resolve("taken.mp4"));
    Files.createFile(folder.resolve("plain"));
    assertThatThrownBy(() -> job(1, "missing/a.mp4")).hasMessageContaining("does not exist");
    assertThatThrownBy(() -> job(1, "taken.mp4")).hasMessageContaining("is a folder");
    assertThatThrownBy(() -> job(1, "plain")).hasMessageContaining("in the way");
    assertThatThrownBy(() -> job(1, "a.webm")).hasMessageContaining(".mp4 or .gif");
  }
}
