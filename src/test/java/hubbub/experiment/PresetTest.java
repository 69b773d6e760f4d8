package hubbub.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import hubbub.network.Inputs;
import hubbub.network.Network;
import hubbub.text.BadInputException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class PresetTest {
  /** A sum over the entries of W and the influencers' ranks, whatever the order of the links. */
  private static long checksum(Network network) {
    Inputs inputs = network.inputs();
    long sum = 0;
    for (int node = 0; node < network.nodeCount(); node++) {
      sum += (node + 1L) * (network.rank(node) + 1);
      for (int entry = inputs.start(node); entry < inputs.start(node + 1); entry++) {
        long pair = 4099L * inputs.source(entry) + node;
        sum += pair * pair % 1_000_003 * Math.round(100 * inputs.weight(entry));
      }
    }
    return sum;
  }

  private static List<Integer> counts(Network network) {
    return List.of(
        network.nodeCount(),
        network.inputs().count(),
        network.influencers().size(),
        network.partitions().count());
  }

  @Test
  void countsAreThePapers() {
    assertEquals(List.of(268, 2240, 15, 64), counts(Preset.C_ELEGANS.network()));
    assertEquals(List.of(1033, 17345, 8, 108), counts(Preset.POLITICAL_BLOGS.network()));
    assertEquals(List.of(902, 2400, 2, 3), counts(Preset.TWO_INFLUENCERS.network()));
    assertEquals(List.of(703, 2400, 3, 7), counts(Preset.THREE_INFLUENCERS.network()));
    assertEquals(List.of(301, 600, 1, 1), counts(Preset.SINGLE_INFLUENCER.network()));
    assertEquals(Preset.TWO_INFLUENCERS.network(), Preset.TWO_INFLUENCERS_WIDE_GAP.network());
    assertEquals(900, Preset.SCALE_FREE.network().nodeCount(), 60);
    assertEquals(1900, Preset.HUNDRED_INFLUENCERS.network().partitions().count(), 60);
  }

  /** These sums were taken outside Hubbub, from the networks behind the reference values of R. */
  @Test
  void couplingIsThatOfTheReferenceRuns() {
    assertEquals(33_769_017_016L, checksum(Preset.C_ELEGANS.network()));
    assertEquals(131_165_257_588L, checksum(Preset.POLITICAL_BLOGS.network()));
    assertEquals(108_964_560_805L, checksum(Preset.TWO_INFLUENCERS.network()));
    assertEquals(107_163_015_114L, checksum(Preset.THREE_INFLUENCERS.network()));
  }

  /** Published results name these presets, so no change to a generator may alter them. */
  @Test
  void drawnPresetsNeverChange() {
    assertEquals(50_406_885_681L, checksum(Preset.SCALE_FREE.network()));
    assertEquals(801_325_487_050L, checksum(Preset.HUNDRED_INFLUENCERS.network()));
  }

  @Test
  void examplesHaveTheirPublishedSizes() {
    assertEquals(List.of(34, 2 * 78), counts(Example.KARATE.network()).subList(0, 2));
    assertEquals(List.of(62, 2 * 159), counts(Example.DOLPHINS.network()).subList(0, 2));
    Network novel = Example.named("les-miserables").orElseThrow().scenario().network();
    assertEquals(List.of(77, 2 * 254), counts(novel).subList(0, 2));
    assertEquals("Valjean", novel.graph().name(novel.influencers().get(0)));
  }

  @Test
  void anUnknownNameGetsTheKnownOnes() {
    assertEquals(Optional.empty(), Example.named("worm"));
    var refusal = assertThrows(BadInputException.class, () -> Preset.named("worm"));
    assertTrue(refusal.getMessage().contains("c-elegans"));
  }
}
