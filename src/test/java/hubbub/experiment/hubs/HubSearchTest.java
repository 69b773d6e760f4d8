package hubbub.experiment.hubs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hubbub.dynamics.Parameter;
import hubbub.experiment.Example;
import hubbub.experiment.Preset;
import hubbub.experiment.Scenario;
import hubbub.experiment.ensemble.Ensemble;
import hubbub.network.Generators;
import hubbub.network.Network;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HubSearchTest {
  private static HubResult search(Scenario scenario) {
    return new HubSearch(scenario).run(Ensemble.cores(), (result, done) -> {});
  }

  private static double playedAgain(Scenario scenario, List<Integer> noisy, int blocks) {
    Ensemble ensemble =
        new Ensemble(
            scenario.withSeed(77),
            0,
            Collections.nCopies(
                16,
                new Ensemble.Run(
                    HubSearch.withNoiseIn(
                        scenario.parameters(), scenario.network().influencers(), noisy),
                    false)),
            blocks);
    ensemble.advanceTo(blocks, 1);
    return ensemble.pooled(0, 16, 12, 1).value();
  }

  // A separate solver gave 0.29 and 0.28 for the largest ten and seven.
  @Test
  void onTheWormAGoodChoiceBeatsTheLargestHubs() {
    Scenario worm = Preset.C_ELEGANS.scenario();
    HubResult result = search(worm);
    assertThat(result.steps())
        .extracting(HubResult.Step::count)
        .containsExactlyElementsOf(IntStream.rangeClosed(0, 15).boxed().toList());
    assertThat(playedAgain(worm, result.steps().get(10).noisy(), 80)).isGreaterThan(0.55);
    assertThat(playedAgain(worm, result.steps().get(7).noisy(), 80)).isGreaterThan(0.41);
    assertThat(result.steps().get(10).largest().value()).isCloseTo(0.29, within(0.06));
    assertThat(result.verdict()).contains("The choice matters");
    assertThat(result.ranks().values())
        .containsExactlyInAnyOrderElementsOf(IntStream.rangeClosed(1, 15).boxed().toList());
  }

  @Test
  void comesWithinErrorOfTryingEverySubset() {
    Scenario karate = Example.KARATE.scenario();
    Scenario small = karate.withInfluencers(Network.topSenders(karate.network().graph(), 5));
    List<Integer> hubs = small.network().influencers();
    double[] best = new double[6];
    for (int mask = 0; mask < 32; mask++) {
      int bits = mask;
      List<Integer> noisy =
          IntStream.range(0, 5)
              .filter(rank -> (bits >> rank & 1) == 1)
              .mapToObj(hubs::get)
              .toList();
      best[noisy.size()] = Math.max(best[noisy.size()], playedAgain(small, noisy, 60));
    }
    assertThat(best[5] - best[0]).isGreaterThan(0.2);
    for (HubResult.Step step : search(small).steps()) {
      assertThat(playedAgain(small, step.noisy(), 60))
          .isGreaterThan(best[step.count()] - 3 * Math.sqrt(2) * step.chosen().error());
    }
  }

  @Test
  void manyInfluencersGoInGroupsYetEveryCountIsReported() {
    Scenario many = Scenario.of("", Generators.randomInfluencers(90, 20, 2, 1));
    assertThat(new HubSearch(many).groupCount()).isLessThan(20);
    HubResult result = search(many);
    assertThat(result.steps()).hasSize(21);
    for (int count = 1; count <= 20; count++) {
      assertThat(result.steps().get(count).noisy())
          .hasSize(count)
          .containsAll(result.steps().get(count - 1).noisy());
    }
  }

  @Test
  void likeHubsGiveNoAdvantageOverSize() {
    assertThat(
            search(Scenario.of("", Generators.partitioned(Collections.nCopies(7, 15)))).verdict())
        .contains("Size is as good", "No few hubs suffice");
  }

  @Test
  void refusesWhereThereIsNothingToChoose() {
    Scenario two = Preset.TWO_INFLUENCERS.scenario();
    assertThatThrownBy(() -> new HubSearch(two.withInfluencers(List.of())))
        .hasMessageContaining("no influencers");
    assertThatThrownBy(() -> new HubSearch(two.with(two.parameters().with(Parameter.Q, 0))))
        .hasMessageContaining("q = 0");
  }
}
