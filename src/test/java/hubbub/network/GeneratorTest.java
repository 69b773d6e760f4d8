package hubbub.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import hubbub.text.BadInputException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GeneratorTest {
  private static Network make(Generator generator, Map<String, Number> byName) {
    Map<Setting, Double> chosen = new HashMap<>();
    // Twice, because one setting can bring others.
    for (int pass = 0; pass < 2; pass++) {
      for (Setting setting : generator.settings(chosen)) {
        if (byName.containsKey(setting.name())) {
          chosen.put(setting, byName.get(setting.name()).doubleValue());
        }
      }
    }
    assertEquals(byName.size(), chosen.size());
    return generator.generate(chosen);
  }

  private static double shareWithDegree(Graph graph, int degree) {
    return Arrays.stream(graph.sentCounts()).filter(sent -> sent == degree).count()
        / (double) graph.nodeCount();
  }

  @Test
  void partitionsHaveTheChosenSizes() {
    Network network =
        make(
            Generator.PARTITIONS,
            Map.of("Influencers", 2, "Followers of a", 7, "Followers of b", 0));
    assertTrue(network.isPure());
    Partitions partitions = network.partitions();
    assertEquals(2, partitions.count());
    assertEquals("a + b 100", network.partitionName(0) + " " + partitions.size(0));
    assertEquals("a 7", network.partitionName(1) + " " + partitions.size(1));
  }

  @Test
  void scaleFreeDegreesFollowTheExponent() {
    Graph graph = Generators.scaleFree(20_000, 3, 3, 1);
    double sum = 1.2020569 - 1 - 1 / 8.0; // ζ(3) from the third term on
    assertEquals(1 / 27.0 / sum, shareWithDegree(graph, 3), 0.012);
    assertEquals(1 / 216.0 / sum, shareWithDegree(graph, 6), 0.006);
  }

  @Test
  void preferentialAttachmentHasItsKnownDegrees() {
    Graph graph = Generators.preferential(20_000, 2, 1);
    assertEquals(2 * 20_000 - 3, graph.linkCount());
    // 2m(m + 1) / (k(k + 1)(k + 2))
    assertEquals(0.5, shareWithDegree(graph, 2), 0.012);
    assertEquals(0.1, shareWithDegree(graph, 4), 0.008);
  }

  @Test
  void randomDegreesArePoisson() {
    Graph graph = HublessGraphs.random(5000, 8, 1);
    assertEquals(8, 2.0 * graph.linkCount() / graph.nodeCount(), 0.2);
    assertEquals(0.1396, shareWithDegree(graph, 8), 0.017);
  }

  @Test
  void aSmallWorldMovesTheChosenShareOfItsLinks() {
    Graph graph = HublessGraphs.smallWorld(2000, 2, 0.2, 1);
    assertEquals(4000, graph.linkCount());
    long moved =
        IntStream.range(0, 4000)
            .map(link -> Math.abs(graph.source(link) - graph.target(link)))
            .filter(apart -> apart > 2 && apart < 1998)
            .count();
    assertEquals(0.2, moved / 4000.0, 0.022);
  }

  @Test
  void theSeedAloneDecidesTheDraw() {
    for (Generator generator : Generator.values()) {
      if (generator != Generator.PARTITIONS) {
        Network network = make(generator, Map.of("Seed", 5));
        assertEquals(network, make(generator, Map.of("Seed", 5)));
        assertNotEquals(network, make(generator, Map.of("Seed", 6)));
      }
    }
  }

  @Test
  void refusalsNameTheirCause() {
    assertRefused("Nodes must be a whole number", Generator.RANDOM, Map.of("Nodes", 20.5));
    assertRefused("Exponent must lie", Generator.SCALE_FREE, Map.of("Exponent", Double.NaN));
    assertRefused("too few", Generator.PREFERENTIAL, Map.of("Nodes", 20, "Influencers", 20));
    assertRefused("limit", Generator.SCALE_FREE, Map.of("Nodes", 100_000, "Exponent", 1));
    assertRefused("ring", Generator.SMALL_WORLD, Map.of("Nodes", 20, "Neighbours each side", 6));
    assertRefused("follower", Generator.PARTITIONS, Map.of("Influencers", 1, "Followers of a", 0));
  }

  private static void assertRefused(String words, Generator generator, Map<String, Number> byName) {
    String message =
        assertThrows(BadInputException.class, () -> make(generator, byName)).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Property(seed = "1", tries = 150)
  void settingsAtTheEndsOfTheirRangesGiveANetworkOrARefusal(
      @ForAll Generator generator, @ForAll long seed) {
    Random random = new Random(Generators.spread(seed));
    Map<Setting, Double> chosen = new HashMap<>();
    for (int place = 0; place < generator.settings(chosen).size(); place++) {
      Setting setting = generator.settings(chosen).get(place);
      double most = Math.min(setting.most(), setting.least() + 40);
      chosen.put(setting, random.nextBoolean() ? setting.least() : most);
    }
    try {
      Network network = generator.generate(chosen);
      assertTrue(network.followerCount() > 0 && !network.influencers().isEmpty());
    } catch (BadInputException refusal) {
      assertTrue(refusal.getMessage().matches(".*(too few|ring|follower).*"), refusal.getMessage());
    }
  }
}
