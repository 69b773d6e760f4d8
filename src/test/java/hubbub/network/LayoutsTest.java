package hubbub.network;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import hubbub.experiment.Preset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class LayoutsTest {
  private static double apart(Layout layout, int node, int other) {
    return Math.hypot(layout.x(node) - layout.x(other), layout.y(node) - layout.y(other));
  }

  private static int nearest(Layout layout, int node) {
    int best = node == 0 ? 1 : 0;
    for (int other = 0; other < layout.nodeCount(); other++) {
      if (other != node && apart(layout, node, other) < apart(layout, node, best)) {
        best = other;
      }
    }
    return best;
  }

  private static double[] coordinates(Layout layout) {
    return IntStream.range(0, 2 * layout.nodeCount())
        .mapToDouble(place -> place % 2 == 0 ? layout.x(place / 2) : layout.y(place / 2))
        .toArray();
  }

  private static void assertInBoundsAndApart(Layout layout, double least) {
    for (int node = 0; node < layout.nodeCount(); node++) {
      assertTrue(Math.abs(layout.x(node)) <= 1 && Math.abs(layout.y(node)) <= 1);
      double gap = apart(layout, node, nearest(layout, node));
      assertTrue(gap > least, () -> gap + " is within " + least);
    }
  }

  @Test
  void presetsComeFinishedAtOnceWithRoomForEveryNode() {
    for (Preset preset : List.of(Preset.C_ELEGANS, Preset.SCALE_FREE, Preset.TWO_INFLUENCERS)) {
      Network network = preset.network();
      List<Layout> stages = new ArrayList<>();
      Layouts.improve(network, stages::add);
      assertEquals(1, stages.size());
      assertInBoundsAndApart(stages.get(0), 0.8 / Math.sqrt(network.nodeCount()));
      assertArrayEquals(coordinates(stages.get(0)), coordinates(Layouts.finished(network)));
    }
  }

  @Test
  void linkedNodesLieCloserThanOthers() {
    Network network = Preset.C_ELEGANS.network();
    Graph graph = network.graph();
    Layout layout = Layouts.finished(network);
    double linked =
        IntStream.range(0, graph.linkCount())
            .mapToDouble(link -> apart(layout, graph.source(link), graph.target(link)))
            .average()
            .orElseThrow();
    double any =
        IntStream.range(0, 268 * 268)
            .mapToDouble(pair -> apart(layout, pair / 268, pair % 268))
            .average()
            .orElseThrow();
    assertTrue(linked < 0.65 * any, linked + " against " + any);
  }

  @Property(seed = "1", tries = 40)
  void cloudsKeepClearOfEachOther(
      @ForAll @Size(15) List<@IntRange(min = 2, max = 60) Integer> sizes,
      @ForAll @IntRange(min = 1, max = 4) int influencers) {
    Network network = Generators.partitioned(sizes.subList(0, (1 << influencers) - 1));
    Layout layout = Layouts.finished(network);
    assertInBoundsAndApart(layout, 0.3 / Math.sqrt(network.nodeCount()));
    for (int node = influencers; influencers > 1 && node < network.nodeCount(); node++) {
      assertEquals(network.partitions().of(node), network.partitions().of(nearest(layout, node)));
    }
  }

  @Property(seed = "1", tries = 150)
  void anyGraphGetsDistinctPlaces(@ForAll long seed, @ForAll @IntRange(max = 8) int wanted) {
    Graph graph = SmallGraphs.drawn(seed);
    List<Integer> influencers = Network.topSenders(graph, Math.min(wanted, graph.nodeCount() - 1));
    assertInBoundsAndApart(
        Layouts.finished(new Network(graph, influencers, Weighting.PAPER)), 0.03);
  }

  @Test
  void aLargeNetworkComesInStagesAndStopsWhenInterrupted() {
    Network network = new Network(Generators.preferential(5000, 2, 1), List.of(0), Weighting.PAPER);
    List<Layout> stages = new ArrayList<>();
    try {
      Layouts.improve(
          network,
          stage -> {
            stages.add(stage);
            if (stages.size() == 2) {
              Thread.currentThread().interrupt();
            }
          });
    } finally {
      Thread.interrupted();
    }
    assertEquals(2, stages.size());
  }
}
