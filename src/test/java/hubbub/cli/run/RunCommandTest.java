package hubbub.cli.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import hubbub.cli.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunCommandTest {
  @TempDir Path folder;

  private static Outcome run(String flags, String... more) {
    List<String> arguments = new ArrayList<>(List.of(("run " + flags).split(" ")));
    arguments.addAll(List.of(more));
    return Outcome.of(arguments.toArray(String[]::new));
  }

  @Test
  void theDefaultRunSynchronizesTwoInfluencers() throws IOException {
    Outcome outcome = run("--json");
    JsonNode json = outcome.json();
    assertEquals(
        0.7219, json.get("meanR").asDouble(), 3 * json.get("standardError").asDouble() + 0.01);
    assertEquals(0.14, json.get("sdR").asDouble(), 0.07);
    assertTrue(json.get("timeUnitsPerSecond").asDouble() > 0);
    Map.of("seed", 1, "nodes", 902, "links", 2400, "influencers", 2, "partitions", 3)
        .forEach((field, count) -> assertEquals(count, json.get(field).asInt(), field));
  }

  @Test
  void theTableHoldsWhatWasMeasuredAndItsScenarioReplaysIt() throws IOException {
    Path csv = folder.resolve("r.csv");
    String times = "--transient 3 --duration 10 --json";
    JsonNode json =
        run(times + " --model mean-field --start synchronized --seed 5 --csv", csv.toString())
            .json();
    List<String> lines = Files.readAllLines(csv);
    assertEquals("time,R,re_Z,im_Z,re_Z_0,im_Z_0,re_Z_1,im_Z_1,re_Z_2,im_Z_2", lines.get(0));
    assertEquals(52, lines.size());
    double sum = 0;
    for (int row = 1; row <= 50; row++) {
      double[] x =
          Arrays.stream(lines.get(row + 1).split(",")).mapToDouble(Double::parseDouble).toArray();
      assertEquals(3 + 0.2 * row, x[0], 1e-9);
      assertEquals(Math.hypot(x[2], x[3]), x[1], 1e-6);
      assertEquals((x[4] + x[6] + x[8]) / 3, x[2], 1e-6);
      sum += x[1];
    }
    assertEquals(json.get("meanR").asDouble(), sum / 50, 1e-6);

    String saved = folder.resolve("r.csv.hubbub.json").toString();
    assertEquals(json.get("meanR"), run(times + " --scenario", saved).json().get("meanR"));
    JsonNode overridden = run(times + " --model network --scenario", saved).json();
    assertNotEquals(json.get("meanR"), overridden.get("meanR"));
    assertEquals(5, overridden.get("seed").asInt());
  }

  @Test
  void aSingleTickHasNoStandardError() throws IOException {
    JsonNode json = run("--transient 0 --duration 0.02 --start synchronized --json").json();
    assertEquals(1, json.get("meanR").asDouble(), 0.01);
    assertTrue(json.get("standardError").isNull());
    assertFalse(run("--transient 0 --duration 0.02").out().contains("NaN"));
  }

  @Test
  void doubtfulResultsComeWithANotice() {
    String brief = "--transient 0 --duration 0.1 ";
    assertTrue(run(brief + "--scheme paper --gap 198").err().contains("biased"));
    assertEquals("", run(brief + "--scheme paper --gap 198 --dt 1e-4").err());
    String reduced = run(brief + "--preset c-elegans --model averaged").err();
    assertTrue(reduced.contains("approximation") && reduced.contains("γ + D₀ = 0.02"), reduced);
    assertEquals("", run(brief + "--model mean-field --follower-noise 0").err());
  }

  @Test
  void badFlagsAreRefusedByName() {
    Map.of(
            "--duration -1", "--duration must",
            "--duration 0", "--duration must",
            "--transient 1e30", "--transient must",
            "--dt 1e-3", "--scheme paper",
            "--scheme paper --dt 1", "dt must",
            "--scheme paper --model averaged", "network model only",
            "--model hypergraph", "mean-field",
            "--start calm", "synchronized",
            "--csv-step 1", "--csv FILE",
            "--csv no/such/folder.csv", "does not exist")
        .forEach(
            (flags, words) -> {
              Outcome outcome = run(flags);
              assertEquals(2, outcome.exit(), flags);
              assertEquals("", outcome.out(), flags);
              assertTrue(outcome.err().contains(words), outcome.err());
            });
  }
}
