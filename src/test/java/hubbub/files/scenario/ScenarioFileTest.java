package hubbub.files.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hubbub.dynamics.Level;
import hubbub.dynamics.Parameter;
import hubbub.dynamics.Parameters;
import hubbub.dynamics.Scheme;
import hubbub.dynamics.Solver;
import hubbub.dynamics.Start;
import hubbub.experiment.Change;
import hubbub.experiment.Experiment;
import hubbub.experiment.Preset;
import hubbub.experiment.Scenario;
import hubbub.experiment.View;
import hubbub.network.Graph;
import hubbub.network.Layout;
import hubbub.network.Network;
import hubbub.network.Weighting;
import hubbub.text.BadInputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioFileTest {
  static final Path VERSION_1 = Path.of("src/test/resources/scenarios/version-1.json");

  @TempDir Path folder;

  private static Experiment versionOne() {
    Graph.Builder links = new Graph.Builder();
    links.link(0, 2, 1);
    links.link(0, 3, 2.5);
    links.link(1, 4, -1);
    links.link(2, 3, Double.NaN);
    Graph graph = links.build(List.of("a", "b", "twin", "twin", "last"), false);
    Scenario scenario =
        new Scenario(
                "Two hubs, größer",
                new Network(graph, List.of(0, 1), new Weighting.ByRole(0.02)),
                new Parameters(
                    0.5,
                    0.25,
                    20,
                    0.01,
                    0.03,
                    -0.2,
                    Map.of(1, Map.of(Parameter.Q, 0.0, Parameter.GAP, 30.0))),
                new Solver(Level.NETWORK, Scheme.PAPER, 0.001).withVersion(1),
                new Start.Prepared(
                    List.of(Complex.ofCartesian(0.5, 0), Complex.ofCartesian(0, -0.25)),
                    List.of(1.0, -2.0)),
                -9007199254740993L,
                List.of())
            .plus(0, new Change.Caption("Say \"hello\""))
            .plus(1, new Change.SetParameter(Parameter.Q, 2))
            .plus(50, new Change.Ramp(Parameter.GAP, 40, 125))
            .plus(100, new Change.SetOwn(0, Map.of(Parameter.LAMBDA, 1.5)))
            .plus(150, new Change.Scramble(1))
            .plus(200, new Change.SetInfluencers(List.of(0)))
            .plus(250, new Change.SetLevel(Level.AVERAGED))
            .plus(300, Change.Scramble.ALL);
    View view =
        new View(
            View.Style.PARTITIONS,
            true,
            1,
            new View.Camera(2, 0.1, -0.2),
            250,
            Double.POSITIVE_INFINITY,
            Map.of(3, new Layout.Point(0.5, 0.75)));
    return new Experiment(scenario, view, 617, List.of());
  }

  @Test
  void readsEveryFieldOfVersionOne() {
    assertThat(ScenarioFile.read(VERSION_1)).isEqualTo(versionOne());
  }

  private static Experiment versionTwo() {
    Scenario old = versionOne().scenario();
    return new Experiment(
        old.with(old.solver().withVersion(2)),
        versionOne().view().withHub(1).withRim(true),
        617,
        List.of());
  }

  @Test
  void readsVersionTwoAndWritesItAsAPersonWould() throws IOException {
    Path fixture = VERSION_1.resolveSibling("version-2.json");
    assertThat(ScenarioFile.read(fixture)).isEqualTo(versionTwo());
    assertThat(ScenarioText.toJson(versionTwo()))
        .isEqualToNormalizingNewlines(Files.readString(fixture));
  }

  @Test
  void aShortFileTakesThePresetsDefaults() {
    Scenario read = ScenarioFile.read(VERSION_1.resolveSibling("by-hand.json")).scenario();
    assertThat(read.network().nodeCount()).isEqualTo(1033);
    assertThat(read.parameters())
        .isEqualTo(new Parameters(0.1, 10.0 / 18, 18, 0.04, 0, -0.1, Map.of()));
    assertThat(read.changes())
        .containsExactly(
            new Change.Timed(5000, new Change.Ramp(Parameter.Q, 1, 2500)),
            new Change.Timed(15_000, new Change.SetParameter(Parameter.Q, 10)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsWhatNotepadSaves(String charset) throws IOException {
    Path file = folder.resolve("mailed.txt");
    String text = "\ufeff" + Files.readString(VERSION_1).replace("\n", "\r\n");
    Files.writeString(file, text, Charset.forName(charset));
    assertThat(ScenarioFile.isScenario(file)).isTrue();
    assertThat(ScenarioFile.read(file).scenario()).isEqualTo(versionOne().scenario());
  }

  @Test
  void refusesALegacyCodePageRatherThanGuess() throws IOException {
    Path file = folder.resolve("old.json");
    Files.writeString(file, Files.readString(VERSION_1), StandardCharsets.ISO_8859_1);
    assertThatThrownBy(() -> ScenarioFile.read(file))
        .hasMessageContainingAll("old.json, line 4", "Save the file as UTF-8");
  }

  @Test
  void aNetworkFileIsNoScenario() throws IOException {
    assertThat(ScenarioFile.isScenario(Files.writeString(folder.resolve("a.csv"), "a,b\n")))
        .isFalse();
    String lesson =
        "{\"format\": \"hubbub-lesson\", \"scenario\": {\"format\": \"hubbub-scenario\"}}";
    assertThat(ScenarioFile.isScenario(Files.writeString(folder.resolve("a.json"), lesson)))
        .isFalse();
  }

  @Test
  void aPresetIsNamedEvenWithOtherInfluencers() {
    Experiment worm = Experiment.of(Preset.C_ELEGANS.scenario().withInfluencers(List.of(7, 3)));
    String json = ScenarioText.toJson(worm);
    assertThat(json).contains("\"preset\": \"c-elegans\"").doesNotContain("links");
    assertThat(ScenarioText.fromJson(json, "worm")).isEqualTo(worm);
    assertThat(
            ScenarioText.fromJson(json.replace("\"checksum\": \"", "\"checksum\": \"0"), "worm")
                .notices())
        .singleElement()
        .asString()
        .contains("c-elegans", "has changed");
  }

  @Test
  void anotherSolverOpensWholeWithANotice() throws IOException {
    String json = Files.readString(VERSION_1).replace("    \"version\": 1", "    \"version\": 99");
    Experiment read = ScenarioText.fromJson(json, "talk.json");
    assertThat(read.scenario()).isEqualTo(versionTwo().scenario());
    assertThat(read.notices()).singleElement().asString().contains("version 99", "noise differs");
  }

  @Test
  void whatIsSavedOpensEvenIfPartsOfItHaveLostTheirMeaning() {
    Scenario stale = versionOne().scenario().withInfluencers(List.of());
    View far = versionOne().view().with(new View.Camera(1e9, 0, 0));
    Experiment read =
        ScenarioText.fromJson(ScenarioText.toJson(new Experiment(stale, far, 0, List.of())), "x");
    assertThat(read.scenario().changes()).hasSize(6);
    assertThat(read.view().highlighted()).isEqualTo(View.NONE);
  }

  @Test
  void anExportsScenarioLeavesAUsersOwnAlone() throws IOException {
    Path own = Files.writeString(folder.resolve("talk.json"), "mine");
    Path beside = ScenarioFile.writeBeside(folder.resolve("talk.mp4"), versionOne());
    assertThat(beside).isEqualTo(folder.resolve("talk.mp4.hubbub.json"));
    assertThat(ScenarioFile.read(beside)).isEqualTo(versionOne());
    assertThat(own).hasContent("mine");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "version": 1, | "version": 3, "new": 0, | line 3, version | newer Hubbub
          hubbub-scenario | hubbub-lesson | line 2, format | "hubbub-lesson"
          "seed" | "sead" | line 5, sead | no such field
          "seed" | "title" | line 5 | "title" is given twice, here and on line 4
          -9007199254740993 | 1.5 | line 5, seed | whole number, not 1.5
          "q": 0.5 | "q": 101 | line 8, parameters.q | between 0 and 100
          "q": 0.5 | "q": true | line 8, parameters.q | number, not true
          "q": 0.5 | "q": "1/0" | line 8, parameters.q | not a finite number
          "q": 0.5 | "q": 0,5 | line 8 | decimal comma
          "node": "b" | "node": "last" | line 15, parameters.own[0].node | not an influencer
          "gap": 30 | "alpha": 0 | line 15, parameters.own[0].alpha | no such field
          "paper" | "euler" | line 21, solver.scheme | fast, paper
          0.001 | 1 | line 22, solver.dt | between 1e-7 and 0.02
          [0.5, 0], | `` | line 25, start.mean-fields | needs 2 mean-fields
          [0.5, 0] | [0.9, 0.9] | line 25, start.mean-fields[0] | longer than 1
          "time": 1, | "time": -1, | line 31, changes[2].time | between 0 and
          , "over": 2.5 | `` | line 31, changes[2] | "over" is missing
          "set": "q" | "sett": "q" | line 30, changes[1] | exactly one of
          "own": "a" | "own": "twin" | line 32, changes[3].own | Several nodes
          "scramble": 1 | "scramble": 2 | line 33, changes[4].scramble | no partition 2
          ["a"] | [0, 1, 2, 3, 4] | line 34, changes[5].influencers | remain a follower
          ["a"] | ["a", 0] | line 34, changes[5].influencers[1] | twice
          "scramble": "all" | "own": "b" | line 36, changes[7].own | not an influencer at this time
          "zoom": 2 | "zoom": 0 | line 42, view.zoom | between 0.01 and
          "flat-out" | 1e999 | line 45, view.speed | finite
          [0, 2] | [0, 5] | line 55, network.links[0][1] | no node 5
          {"between-followers": 0.02} | "as-given" | line 50, network | has weight -1
          """)
  void aFaultIsNamedWithItsPlace(String good, String bad, String place, String cause)
      throws IOException {
    String json = Files.readString(VERSION_1);
    int at = json.indexOf(good);
    String damaged = json.substring(0, at) + bad + json.substring(at + good.length());
    assertThatThrownBy(() -> ScenarioText.fromJson(damaged, "talk.json"))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("talk.json, " + place + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void filesThatAreNoScenarioAtAllSayWhy() throws IOException {
    String json = Files.readString(VERSION_1);
    Map.of(
            "",
            "empty",
            json.substring(0, 500),
            "cut short",
            json + "{}",
            "more text",
            "[".repeat(5000),
            "nested",
            "{\"nodes\": []}",
            "hubbub-scenario")
        .forEach(
            (text, cause) ->
                assertThatThrownBy(() -> ScenarioText.fromJson(text, "x"))
                    .hasMessageContaining(cause));
    assertThatThrownBy(() -> ScenarioFile.read(folder)).hasMessageContaining("it is a folder");
    assertThatThrownBy(() -> ScenarioFile.read(folder.resolve("gone.json")))
        .hasMessageContainingAll("gone.json", "no such file");
  }
}
