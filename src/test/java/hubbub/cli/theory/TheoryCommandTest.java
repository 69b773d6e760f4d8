package hubbub.cli.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import hubbub.cli.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TheoryCommandTest {
  @Test
  void listsFixedPointsAsJson() throws IOException {
    JsonNode points =
        Outcome.of("theory", "--lambda", "0.51", "--q", "1/2", "--json").json().get("fixedPoints");
    assertThat(points).hasSize(2);
    assertThat(points.get(0).get("R").asDouble()).isZero();
    assertThat(points.get(0).get("stable").asBoolean()).isFalse();
    assertThat(points.get(1).get("R").asDouble()).isCloseTo(0.603011307375, within(1e-9));
    assertThat(points.get(1).get("stable").asBoolean()).isTrue();
  }

  @Test
  void readsAsText() {
    assertThat(Outcome.of("theory", "--lambda", "0.51").out()).contains("R = 0.7815", "stable");
    assertThat(Outcome.of("theory", "--spread", "0.9").out()).contains("no q gives any synchrony");
  }

  @Test
  void convertsThePapersExample() throws IOException {
    JsonNode json = Outcome.of("theory", "--d", "1.4", "--json").json();
    assertThat(json.get("gap").asDouble()).isEqualTo(18);
    assertThat(json.get("lambda").asDouble()).isCloseTo(10.0 / 18, within(1e-9));
    assertThat(json.get("q").asDouble()).isCloseTo(140.0 / 18, within(1e-9));
    assertThat(json.get("spread").asDouble()).isEqualTo(0.02);
    assertThat(json.get("bestD").asDouble()).isCloseTo(0.18, within(1e-9));
  }

  @Test
  void writesTheFourCharts(@TempDir Path folder) throws IOException {
    Path out = folder.resolve("charts");
    assertThat(Outcome.of("theory", "--out", out.toString()).exit()).isZero();
    assertThat(out.toFile().list()).hasSize(8);
    assertThat(Files.readString(out.resolve("theory-contours.svg"))).contains(">0.03<", ">0.05<");
    assertThat(Files.readString(out.resolve("theory-best.svg"))).contains("threshold 0.0556");
    refuses("Cannot write", "--out", out.resolve("theory-flow.png").toString());
  }

  @Test
  void explainsWhatItRefuses() {
    refuses("--q: ", "--q", "-1");
    refuses("--spread: ", "--spread", "1.5");
    refuses("is zero", "--omega", "1.955");
    refuses("slower than their followers", "--omega", "1");
    refuses("outside Hubbub's range of 0 to 100", "--d", "1000");
    refuses("λ₀ must be above 0", "--lambda0", "0");
    refuses("would be Infinity", "--lambda0", "1e-320");
    refuses("not both", "--d", "1", "--q", "1");
  }

  private static void refuses(String cause, String... flags) {
    String[] arguments = new String[flags.length + 1];
    arguments[0] = "theory";
    System.arraycopy(flags, 0, arguments, 1, flags.length);
    Outcome outcome = Outcome.of(arguments);
    assertThat(outcome.exit()).isEqualTo(2);
    assertThat(outcome.err()).contains(cause);
  }
}
