package hubbub.files.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.dynamics.Level;
import hubbub.dynamics.Parameter;
import hubbub.experiment.Change;
import hubbub.experiment.Experiment;
import hubbub.experiment.History;
import hubbub.experiment.Preset;
import hubbub.experiment.Simulation;
import hubbub.experiment.View;
import hubbub.text.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScenarioReplayTest {
  private static final List<String> WORDS =
      List.of(
          "0",
          "1",
          "-1",
          "2",
          "4",
          "1e300",
          "99999999999999999999",
          "0.5",
          "null",
          "true",
          "[]",
          "{}",
          "\"\"",
          "\"a\"",
          "\"last\"",
          "\"all\"",
          "\"q\"",
          "\"NaN\"",
          "\"mean-field\"",
          "\"fast\"",
          "[[0]]");

  @TempDir Path folder;

  @Test
  void aRunWithSliderMovesGivesTheSameOrderWhenReopened() {
    Simulation live = new Simulation(Preset.C_ELEGANS.scenario().withSeed(12));
    Random hand = new Random(3);
    for (int move = 0; move < 40; move++) {
      live.goTo(live.tick() + hand.nextInt(40));
      live.apply(new Change.SetParameter(Parameter.Q, hand.nextDouble(3)));
      live.apply(new Change.SetParameter(Parameter.LAMBDA, hand.nextDouble()));
    }
    for (Change change :
        List.of(
            new Change.Ramp(Parameter.GAP, 30, 333),
            new Change.SetInfluencers(List.of(5, 9, 40)),
            new Change.SetOwn(9, Map.of(Parameter.Q, 1.0 / 3)),
            new Change.Scramble(1),
            new Change.SetLevel(Level.MEAN_FIELD))) {
      live.apply(change);
      live.goTo(live.tick() + 77);
    }
    Path file = folder.resolve("run.json");
    ScenarioFile.write(
        file, new Experiment(live.scenario(), View.STANDARD, live.tick(), List.of()));

    Experiment opened = ScenarioFile.read(file);
    Simulation again = new Simulation(opened.scenario());
    again.goTo(opened.length());

    assertThat(orders(again)).hasSizeGreaterThan(100).containsExactly(orders(live));
    assertThat(again.order()).isEqualTo(live.order());
  }

  private static double[] orders(Simulation simulation) {
    History history = simulation.moment().history();
    return LongStream.range(0, history.end())
        .mapToDouble(sample -> history.order(sample, History.GLOBAL))
        .toArray();
  }

  @Test
  void aFileWithOtherValuesIsRefusedOrPlaysThrough() throws IOException {
    String json = Files.readString(ScenarioFileTest.VERSION_1);
    List<MatchResult> values =
        Pattern.compile("(?<=: |\\[|, )(-?[\\d.]+|\"[\\w-]+\"(?!:)|\\[[^\\[\\]]*])")
            .matcher(json)
            .results()
            .toList();
    int played = 0;
    for (MatchResult value : values) {
      for (String word : WORDS) {
        Experiment opened;
        try {
          opened =
              ScenarioText.fromJson(
                  json.substring(0, value.start()) + word + json.substring(value.end()), "x");
        } catch (BadInputException e) {
          assertThat(e).hasMessageStartingWith("x, line ");
          continue;
        }
        Simulation simulation = new Simulation(opened.scenario());
        simulation.goTo(310);
        assertThat(simulation.order()).isBetween(0.0, 1.0);
        played++;
      }
    }
    assertThat(played).isBetween(100, values.size() * WORDS.size() / 2);
  }

  @Test
  void damagedBytesGiveOnlyClearRefusals() throws IOException {
    byte[] whole = Files.readAllBytes(ScenarioFileTest.VERSION_1);
    Path file = folder.resolve("damaged.json");
    Random random = new Random(8);
    int refused = 0;
    for (int trial = 0; trial < 1000; trial++) {
      byte[] bytes = whole.clone();
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
      bytes[random.nextInt(bytes.length)] = whole[random.nextInt(whole.length)];
      try {
        ScenarioFile.read(Files.write(file, bytes));
      } catch (BadInputException e) {
        assertThat(e).hasMessageStartingWith(file + ", line ").hasMessageNotContaining("Feature");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(900);
  }
}
