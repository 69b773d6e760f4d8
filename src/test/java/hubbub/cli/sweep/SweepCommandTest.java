package hubbub.cli.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hubbub.cli.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepCommandTest {
  private static final String SHORT = "--preset single-influencer --transient 1 --duration 4 ";

  @TempDir Path root;

  private Outcome sweep(String folder, String flags, String... more) {
    Stream<String> head = Stream.of("sweep", "--out", root.resolve(folder).toString());
    return Outcome.of(
        Stream.of(head, Stream.of(flags.split(" ")), Stream.of(more))
            .flatMap(part -> part)
            .toArray(String[]::new));
  }

  private List<String> lines(String file) throws IOException {
    return Files.readAllLines(root.resolve(file));
  }

  @Test
  void writesTablesPicturesAndTheScenario() throws IOException {
    Outcome outcome = sweep("new/a", SHORT + "--lambda 0.51 --from 1/2 --to 2 --points 3");
    assertThat(outcome.exit()).as(outcome.err()).isZero();
    assertThat(outcome.out().lines()).hasSize(4);
    List<String> table = lines("new/a/sweep.csv");
    assertThat(table.get(0)).isEqualTo("q,meanR,standardError,sdR,theoryR");
    assertThat(table.get(2)).startsWith("1.0,");
    assertThat(Double.parseDouble(table.get(2).split(",", -1)[4])).isCloseTo(0.77707, within(1e-5));
    assertThat(lines("new/a/density.csv")).hasSize(301).startsWith("q,R,density");
    assertThat(ImageIO.read(root.resolve("new/a/sweep.png").toFile()).getWidth()).isEqualTo(1600);
    assertThat(root.resolve("new/a/sweep.svg")).content().contains("<svg").doesNotContain("<image");
    String scenario = root.resolve("new/a/sweep.hubbub.json").toString();
    Outcome again =
        sweep(
            "new/a",
            "--transient 1 --duration 4 --from 0.5 --to 2 --points 3 --scenario",
            scenario);
    assertThat(again.err()).contains("3 of 3 points are finished already");
    assertThat(again.out()).isEqualTo(outcome.out());
  }

  @Test
  void loopsAndMapsSayWhereEachRowBelongs() throws IOException {
    sweep("loop", SHORT + "--vary lambda --from 2 --to 1 --points 2 --and-back --model averaged");
    assertThat(lines("loop/sweep.csv").stream().map(line -> line.replaceAll(",.*,", " ")))
        .containsExactly("lambda direction", "2.0 down", "1.0 down", "1.0 up", "2.0 up");
    sweep("map", SHORT + "--points 2 --vary2 alpha --points2 2 --theme dark");
    assertThat(lines("map/sweep.csv").stream().map(line -> line.replaceAll("(,[^,]*){4}$", "")))
        .containsExactly("q,alpha", "0.1,-1.0", "10.0,-1.0", "0.1,1.0", "10.0,1.0");
    Outcome unfit = sweep("line", SHORT + "--overlay", root.resolve("map").toString());
    assertThat(unfit.err()).contains("cannot share this chart");
  }

  @Test
  void replacesAnotherSweepOnlyWhenTold() throws IOException {
    sweep("a", SHORT + "--points 1");
    List<String> before = lines("a/sweep.csv");
    Outcome refused = sweep("a", SHORT + "--points 1 --seed 2");
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("different sweep (seed 1)", "--overwrite");
    assertThat(lines("a/sweep.csv")).isEqualTo(before);
    assertThat(sweep("a", SHORT + "--points 1 --seed 2 --overwrite").exit()).isZero();
    assertThat(lines("a/sweep.csv")).isNotEqualTo(before);
  }

  @Test
  void leavesFilesThatAreNotItsOwn() throws IOException {
    Files.writeString(root.resolve("sweep.csv"), "mine");
    assertThat(sweep("", SHORT.strip()).err()).contains("not part of a saved sweep");
    assertThat(sweep("sweep.csv", SHORT.strip()).err()).contains("Cannot write", "in the way");
    assertThat(root.resolve("sweep.csv")).hasContent("mine");
  }

  @ParameterizedTest
  @CsvSource({
    "--from 0, --from: Influencer noise q is spaced logarithmically",
    "--vary lambda --to 3, --to: Influencer coupling",
    "--points 0, --points: A sweep has 1 to 1000",
    "--from 2 --to 2, begins and ends at 2",
    "--vary noise, --vary must be one of",
    "--vary2 q, two different parameters",
    "--points2 4, need --vary2",
    "--vary2 gap --and-back, not both",
    "--duration 0, The duration must",
    "--transient -1, The transient must",
    "--dt 1e-3, Add --scheme paper",
    "--threads 0, --threads must",
    "--start sideways, --start must be one of",
    "--overlay nowhere, holds no saved sweep"
  })
  void refusesBeforeAnyWork(String flags, String message) {
    Outcome outcome = sweep("refused", flags);
    assertThat(outcome.exit()).isEqualTo(2);
    assertThat(outcome.err()).contains(message);
    assertThat(root).isEmptyDirectory();
  }
}
