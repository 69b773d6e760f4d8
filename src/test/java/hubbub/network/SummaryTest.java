package hubbub.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import hubbub.experiment.Preset;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SummaryTest {
  private static final Graph CHAIN = SmallGraphs.lettered(6, true, "ab bc cd de ef");

  private static Summary ledBy(List<Integer> influencers, Weighting weighting) {
    return Summary.of(new Network(CHAIN, influencers, weighting));
  }

  @Test
  void tellsIndirectFollowersFromThoseCutOff() {
    Summary summary = ledBy(List.of(2), Weighting.PAPER);
    assertEquals(4, summary.unreached());
    assertEquals(2, summary.cutOff());
    assertEquals(List.of(new Summary.Degree(0, 1), new Summary.Degree(1, 5)), summary.degrees());
    assertTrue(summary.hint().orElseThrow().contains("to 40% of the followers"));
  }

  @Test
  void linksOfNoWeightCarryNothing() {
    assertEquals(0, ledBy(List.of(0), Weighting.PAPER).cutOff());
    assertEquals(4, ledBy(List.of(0), new Weighting.ByRole(0)).cutOff());
  }

  @Test
  void warnsOfTooFewInfluencers() {
    assertTrue(ledBy(List.of(0), Weighting.PAPER).hint().orElseThrow().startsWith("80%"));
    assertTrue(ledBy(List.of(), Weighting.PAPER).hint().orElseThrow().contains("is no influencer"));
  }

  @Test
  void noPresetDrawsAWarning() {
    for (Preset preset : Preset.values()) {
      assertEquals(Optional.empty(), Summary.of(preset.network()).hint(), preset.id());
    }
  }

  @Test
  void explainsThatARingHasNoHubs() {
    Graph.Builder links = new Graph.Builder();
    IntStream.range(0, 50).forEach(node -> links.link(node, (node + 1) % 50, 1));
    Graph ring = links.build(IntStream.range(0, 50).mapToObj(Integer::toString).toList(), false);
    assertTrue(
        Summary.of(new Network(ring, List.of(0), Weighting.PAPER))
            .hint()
            .orElseThrow()
            .startsWith("This network has no hubs: the busiest node has 2 links"));
  }
}
