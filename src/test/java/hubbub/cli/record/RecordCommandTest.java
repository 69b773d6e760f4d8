package hubbub.cli.record;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.cli.Outcome;
import hubbub.dynamics.Ticks;
import hubbub.experiment.Experiment;
import hubbub.experiment.Simulation;
import hubbub.experiment.View;
import hubbub.experiment.curve.Findings;
import hubbub.export.Decoded;
import hubbub.export.movie.FrameSize;
import hubbub.files.scenario.ScenarioFile;
import hubbub.network.Layouts;
import hubbub.picture.PaintState;
import hubbub.picture.Panel;
import hubbub.picture.Theme;
import hubbub.picture.movie.MoviePainter;
import hubbub.picture.movie.Styling;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordCommandTest {
  @TempDir Path folder;

  private Outcome record(String name, String flags, String... more) {
    List<String> arguments =
        new ArrayList<>(List.of("record", "--out", folder.resolve(name).toString()));
    arguments.addAll(List.of(flags.split(" ")));
    arguments.addAll(List.of(more));
    return Outcome.of(arguments.toArray(String[]::new));
  }

  private BufferedImage frame(String name) throws IOException {
    return ImageIO.read(folder.resolve(name).toFile());
  }

  @Test
  void decodedFrameShowsTheRunAtItsTime() {
    Outcome outcome =
        record("a.mp4", "--seconds 1 --fps 5 --size 641x361 --theme dark --q 2 --from 3");
    assertThat(outcome.exit()).isZero();
    assertThat(outcome.err()).contains("641x361 becomes 640x360");
    List<BufferedImage> frames = Decoded.of(folder.resolve("a.mp4")).frames();
    assertThat(frames).hasSize(5);

    Experiment saved = ScenarioFile.read(folder.resolve("a.mp4.hubbub.json"));
    assertThat(saved.scenario().parameters().q()).isEqualTo(2);
    Simulation run = new Simulation(saved.scenario());
    // The fifth frame: 3 + 4 × 20 / 5 time units, at 50 ticks each.
    run.goTo(950);
    BufferedImage expected = new BufferedImage(640, 360, BufferedImage.TYPE_INT_RGB);
    new MoviePainter(Panel.STANDARD, true, Styling.FULL, List.of(saved.scenario()))
        .of(
            new PaintState(
                run.moment(),
                saved.view(),
                Layouts.finished(saved.scenario().network()),
                Findings.NONE.finished(List.of(run.moment()))))
        .paint(expected, new FrameSize(640, 360).scale(), Theme.DARK);
    assertThat(Decoded.likeness(frames.get(4), expected))
        .isGreaterThan(27)
        .isGreaterThan(Decoded.likeness(frames.get(3), expected) + 3);
  }

  @Test
  void scenarioBesideAMovieMakesTheSameFramesAtAnyRate() throws IOException {
    record("fast", "--preset single-influencer --seconds 1 --fps 6 --speed 7 --size 320x180");
    String scenario = folder.resolve("fast/frames.hubbub.json").toString();
    assertThat(record("slow", "--fps 2 --size 320x180 --scenario", scenario).out())
        .contains("2 frames");
    assertThat(Decoded.likeness(frame("slow/frame-00002.png"), frame("fast/frame-00004.png")))
        .isInfinite();
    assertThat(Decoded.likeness(frame("slow/frame-00002.png"), frame("fast/frame-00003.png")))
        .isFinite();
  }

  @Test
  void comparisonIsRecordedWithAScenarioForEachRun() {
    record(
        "a.gif",
        "--compare noise --preset single-influencer --seconds 0.2 --fps 10 --size 480x270");
    assertThat(Decoded.of(folder.resolve("a.gif")).frames()).hasSize(2);
    assertThat(List.of("a.gif.hubbub.json", "a.gif.2.hubbub.json", "a.gif.3.hubbub.json"))
        .map(name -> ScenarioFile.read(folder.resolve(name)).scenario().parameters().q())
        .containsExactly(0.1, 1.0, 10.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--size big | --size: \"big\" is not a size",
        "--size 8000x8000 | 4096x2304",
        "--fps 29.97 | --fps: The frame rate must be a whole number",
        "--seconds 0 | --seconds must be above 0",
        "--speed 0 | --speed: The speed must lie",
        "--from -1 | --from must lie",
        "--panels network,map | --panels must be one of",
        "--theme pink | light, dark",
        "--style sparks | flashes",
        "--layout wide | full, stage",
        "--text-size 9 | --text-size: The text size must lie",
        "--quality top | small, good, best",
        "--frame 1 | must end in .png or .svg",
        "--frame 21 | --frame must lie",
        "--compare noise --no-overlay | do not apply",
        "--compare nothing | note6-18"
      })
  void badFlagsAreNamedAndNothingIsWritten(String flags, String message) {
    Outcome outcome = record("a.mp4", flags);
    assertThat(outcome.exit()).isEqualTo(2);
    assertThat(outcome.err()).contains(message);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aFrameSavedAsAFigureIsTheMoviesFrame() throws IOException {
    String flags =
        "--preset single-influencer --seconds 1 --fps 4 --size 320x180 --layout stage --panels network,raster";
    record("movie", flags);
    assertThat(record("still.png", flags, "--frame", "0.6").exit()).isZero();
    assertThat(Decoded.likeness(frame("still.png"), frame("movie/frame-00003.png"))).isInfinite();
    assertThat(ScenarioFile.read(folder.resolve("still.png.hubbub.json")).length())
        .isEqualTo(Ticks.of(10));
  }

  @Test
  void flashesAndTheRasterAreKeptInScenariosAndDrawnInVectorFigures() throws IOException {
    record("a.svg", "--preset single-influencer --frame 1 --style flashes --panels network,raster");
    assertThat(Files.readString(folder.resolve("a.svg")))
        .contains("Each follower glows", "Phases over time", "data:image/png");
    assertThat(ScenarioFile.read(folder.resolve("a.svg.hubbub.json")).view().style())
        .isEqualTo(View.Style.FLASHES);
  }
}
