package hubbub.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import hubbub.cli.options.NetworkOptions;
import hubbub.files.graphs.Scratch;
import hubbub.network.Network;
import hubbub.network.Weighting;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class InfoCommandTest {
  private static String sample(String name) {
    return Scratch.resource("samples/" + name).toString();
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/hubbub/files/graphs/samples/index.csv", numLinesToSkip = 1)
  void readsEverySampleAsListed(String name, Integer nodes, Integer links, Double weight)
      throws IOException {
    Outcome outcome = Outcome.of("info", sample(name), "--json");
    assertThat(outcome.exit()).as(outcome.err()).isEqualTo(nodes == null ? 2 : 0);
    if (nodes != null) {
      JsonNode info = outcome.json();
      assertThat(info.get("nodes").asInt()).isEqualTo(nodes);
      assertThat(info.get("links").asInt()).isEqualTo(links);
      assertThat(info.get("totalWeight").asDouble()).isEqualTo(weight == null ? links : weight);
      assertThat(info.get("notes")).isNotEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "empty.csv|: the file is empty",
        "cut-short.graphml|, line 17: the file ends early",
        "short-row.csv|, line 3: the link \"ford\" has no target"
      })
  void namesTheFileTheLineAndTheCause(String name, String message) {
    Outcome outcome = Outcome.of("info", sample(name));
    assertThat(outcome.err()).contains(name + message);
    assertThat(outcome.out()).isEmpty();
  }

  @Test
  void namesTheFlagThatChangesAGuess() throws IOException {
    String file = sample("third-column.edges");
    assertThat(Outcome.of("info", file).out()).contains("Total weight  10", "--weight-column");
    JsonNode info =
        Outcome.of("info", file, "--json", "--weight-column", "none", "--direction", "reversed")
            .json();
    assertThat(info.get("totalWeight").asDouble()).isEqualTo(8);
    assertThat(info.get("directed").asBoolean()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "--format,excel",
    "--encoding,klingon",
    "--direction,up",
    "--columns,1",
    "--weight-column,size"
  })
  void refusesAValueThatItDoesNotKnow(String flag, String value) {
    Outcome outcome = Outcome.of("info", sample("clean.csv"), flag, value);
    assertThat(outcome.exit()).isEqualTo(2);
    assertThat(outcome.err()).contains('"' + value + '"');
  }

  @Test
  void opensAFileForARunWithTheChosenWeights() {
    NetworkOptions options = new NetworkOptions();
    options.followerWeight = 0.2;
    options.largestComponent = true;
    Network network = options.open(Scratch.resource("samples/pajek.net"), 2).scenario().network();
    assertThat(network.nodeCount()).isEqualTo(7);
    assertThat(network.influencers().stream().map(network.graph()::name))
        .containsExactly("north end", "south end");
    assertThat(network.weighting()).isEqualTo(new Weighting.ByRole(0.2));
  }
}
