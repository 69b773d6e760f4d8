package hubbub.export.encode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hubbub.export.Decoded;
import hubbub.export.TestCard;
import hubbub.export.movie.FrameSize;
import hubbub.export.movie.Movie;
import hubbub.export.movie.MovieFormat;
import hubbub.export.movie.MovieJob;
import hubbub.export.movie.MovieOptions;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FormatsTest {
  private static final FrameSize SMALL = new FrameSize(320, 180);

  @TempDir Path folder;

  private Path render(Movie movie, String name) {
    return new MovieJob(movie, folder.resolve(name)).run(progress -> {}).orElseThrow().target();
  }

  @ParameterizedTest
  @CsvSource({"a.mp4, 30, 35", "a.mp4, 7, 35", "a.gif, 30, 45", "a.GIF, 7, 45"})
  void everyFrameComesBackOnTimeAndInItsColours(String name, int rate, double decibels) {
    Movie movie = TestCard.movie(1, SMALL, rate);
    Decoded decoded = Decoded.of(render(movie, name));
    assertThat(decoded.frames()).hasSize(rate);
    assertThat(decoded.seconds()).isCloseTo(1, within(1e-6));
    for (int index = 0; index < rate; index++) {
      BufferedImage frame = decoded.frames().get(index);
      assertThat(Decoded.likeness(frame, TestCard.frame(movie, index))).isGreaterThan(decibels);
      assertThat(Decoded.likeness(frame, TestCard.frame(movie, index + 1))).isLessThan(decibels);
    }
    for (int bar = 0; bar < TestCard.BARS.size(); bar++) {
      Color found = new Color(decoded.frames().get(rate - 1).getRGB(40 * bar + 20, 40));
      assertThat(found.getRGBColorComponents(null))
          .containsExactly(
              new Color(TestCard.BARS.get(bar)).getRGBColorComponents(null), within(3f / 255));
    }
  }

  @Test
  void mp4IsTaggedAndHasItsIndexFirst() throws IOException {
    Path file = render(TestCard.movie(0.1, SMALL, 30), "rtmp %d #1.mp4");
    assertThat(Decoded.of(file).tags()).isEqualTo("h264 yuv420p bt709 bt709 bt709 tv");
    assertThat(Files.readString(file, ISO_8859_1)).containsSubsequence("ftyp", "moov", "mdat");
  }

  @ParameterizedTest
  @CsvSource({"4K", "2304x4096", "64x64"})
  void mp4TakesTheLargestAndSmallestSizes(String size) {
    FrameSize wanted = FrameSize.parse(size);
    Path file = render(TestCard.movie(0, wanted, 60), "a.mp4");
    BufferedImage frame = Decoded.of(file).frames().get(0);
    assertThat(new FrameSize(frame.getWidth(), frame.getHeight())).isEqualTo(wanted);
  }

  @Test
  void gifLoopsForEver() throws IOException {
    Path file = render(TestCard.movie(0.1, SMALL, 30), "a.gif");
    assertThat(Files.readString(file, ISO_8859_1)).contains("NETSCAPE2.0\3\1\0\0");
  }

  @Test
  void gifKeepsFramesInWhichNothingMoves() throws IOException {
    Path file = folder.resolve("still.gif");
    BufferedImage black = new BufferedImage(320, 180, BufferedImage.TYPE_INT_RGB);
    try (Encoder encoder = MovieFormat.GIF.open(file, MovieOptions.STANDARD.with(SMALL, 10))) {
      for (int frame = 0; frame < 3; frame++) {
        encoder.add(black);
      }
      encoder.finish();
    }
    assertThat(Decoded.of(file).frames())
        .hasSize(3)
        .allSatisfy(frame -> assertThat(Decoded.likeness(frame, black)).isInfinite());
  }

  @Property(tries = 30, seed = "7")
  void paletteKeepsFewColoursExactly(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 99) int n) {
    int[] colours = new Random(seed).ints(n).map(rgb -> rgb & 0xfcfcfc).toArray();
    Palette palette = new Palette();
    for (int colour : colours) {
      palette.count(colour);
    }
    int[] table = palette.choose(99);
    for (int colour : colours) {
      assertThat(palette.indexOf(colour)).isPositive();
      assertThat(table[palette.indexOf(colour)]).isEqualTo(colour);
    }
  }

  @Test
  void pngFramesAreExact() throws IOException {
    Movie movie = TestCard.movie(0.3, SMALL, 10);
    Path frames = render(movie, "frames");
    assertThat(frames.toFile().list())
        .containsExactlyInAnyOrder(
            "frame-00001.png", "frame-00002.png", "frame-00003.png", "frames.hubbub.json");
    BufferedImage last = ImageIO.read(frames.resolve("frame-00003.png").toFile());
    assertThat(Decoded.likeness(last, TestCard.frame(movie, 2))).isInfinite();
  }

  @Test
  void oddSizesAndFastGifsAreAdjustedAndReported() {
    MovieJob job =
        new MovieJob(TestCard.movie(0.1, new FrameSize(161, 91), 60), folder.resolve("a.gif"));
    assertThat(String.join(" ", job.notices())).contains("161x91 becomes 160x90", "at most 50");
    Decoded decoded = Decoded.of(job.run(progress -> {}).orElseThrow().target());
    assertThat(decoded.frames()).hasSize(5);
    assertThat(decoded.frames().get(0).getWidth()).isEqualTo(160);
  }

  @ParameterizedTest
  @EnumSource(MovieFormat.class)
  @EnabledOnOs(OS.LINUX)
  void fullDiskIsNamed(MovieFormat format) throws IOException {
    Path full = Files.createSymbolicLink(folder.resolve("frame-00001.png"), Path.of("/dev/full"));
    assertThatThrownBy(
            () -> {
              try (Encoder encoder =
                  format.open(
                      format == MovieFormat.FRAMES ? folder : full,
                      MovieOptions.STANDARD.with(SMALL, 30))) {
                encoder.add(TestCard.frame(TestCard.movie(1, SMALL, 30), 0));
                encoder.finish();
              }
            })
        .isInstanceOf(IOException.class)
        .hasMessage(fullDiskInThisLanguage(full));
    Files.delete(full);
  }

  private static String fullDiskInThisLanguage(Path full) {
    try {
      Files.write(full, new byte[1]);
      throw new AssertionError("The device took a byte");
    } catch (IOException e) {
      return e.getMessage();
    }
  }

  // From table A-1 of the standard, by macroblocks a second.
  @ParameterizedTest
  @CsvSource({"720p, 120, 42", "1080p, 120, 51", "2304x4096, 120, 61"})
  void mp4DeclaresALevelThatHoldsItsFrameRate(String size, int rate, int least) throws IOException {
    String file =
        Files.readString(
            render(TestCard.movie(0, FrameSize.parse(size), rate), "a.mp4"), ISO_8859_1);
    assertThat((int) file.charAt(file.indexOf("avcC") + 7)).isGreaterThanOrEqualTo(least);
  }
}
