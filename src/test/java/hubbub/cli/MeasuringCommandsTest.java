package hubbub.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code curve} and {@code hubs}. */
class MeasuringCommandsTest {
  @TempDir Path folder;

  @Test
  void curveGivesThePapersNoiseLevelsAndItsPeak() throws IOException {
    JsonNode curve = Outcome.of("curve", "--json").json();
    Map<Double, Double> means = new TreeMap<>();
    curve
        .get("points")
        .forEach(
            point -> {
              means.put(point.get("q").asDouble(), point.get("meanR").asDouble());
              assertThat(point.get("standardError").asDouble()).isBetween(1e-5, 0.05);
            });
    assertThat(means).containsKeys(0.0, 0.1, 1.0, 10.0, 100.0);
    assertThat(means.get(1.0)).isCloseTo(0.7219, within(0.05));
    assertThat(curve.get("bestQ").asDouble()).isBetween(1.0, 3.0);
    assertThat(Outcome.of("curve").out()).contains("The best noise is");
  }

  @Test
  void hubsGivesEveryCountAndKeepsNamesAsText() throws IOException {
    StringBuilder links = new StringBuilder("source,target\n");
    for (int follower = 0; follower < 30; follower++) {
      links
          .append("=hub,f")
          .append(follower)
          .append('\n')
          .append("other,f")
          .append(follower + 20)
          .append('\n');
    }
    Path network = Files.writeString(folder.resolve("links.csv"), links);
    Path table = folder.resolve("hubs.csv");
    Path figure = folder.resolve("plot.svg");
    Outcome outcome =
        Outcome.of(
            "hubs",
            "--network",
            network.toString(),
            "--direction",
            "undirected",
            "--influencers",
            "2",
            "--json",
            "--csv",
            table.toString(),
            "--figure",
            figure.toString());
    JsonNode steps = outcome.json().get("steps");
    assertThat(steps).extracting(step -> step.get("noisy").size()).containsExactly(0, 1, 2);
    assertThat(steps.get(2).get("largestMeanR").asDouble())
        .isEqualTo(steps.get(2).get("meanR").asDouble())
        .isGreaterThan(steps.get(0).get("meanR").asDouble() + 0.3);
    assertThat(outcome.err()).contains("The search takes about");
    assertThat(Files.readString(table)).contains("'=hub").hasLineCount(4);
    assertThat(Files.readString(figure)).contains("chosen well");
  }

  @ParameterizedTest
  @CsvSource({
    "hubs --q 0, q = 0",
    "hubs --influencers 0, no influencers",
    "hubs --figure plot.pdf, plot.pdf",
    "curve --model exact, --model",
    "curve --preset hundred-influencers --gap 1000, hubbub sweep"
  })
  void badInputIsRefusedBeforeAnyWork(String command, String cause) {
    Outcome outcome = Outcome.of(command.split(" "));
    assertThat(outcome.exit()).isEqualTo(2);
    assertThat(outcome.err()).contains(cause);
    assertThat(outcome.out()).isEmpty();
  }
}
