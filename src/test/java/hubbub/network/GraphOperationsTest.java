package hubbub.network;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphstream.algorithm.ConnectedComponents;
import org.junit.jupiter.api.Test;

class GraphOperationsTest {
  @Test
  void reversingKeepsWeights() {
    Graph reversed = GraphOperations.reversed(SmallGraphs.lettered(3, true, "ab bc"));
    assertEquals(List.of("ba1", "cb2"), SmallGraphs.links(reversed));
  }

  @Test
  void oppositeLinksBecomeOne() {
    Graph both = GraphOperations.undirected(SmallGraphs.lettered(3, true, "ab ba cb"));
    assertEquals(SmallGraphs.links(both), List.of("ab1", "cb3"));
    assertEquals(2, both.sentCounts()[1]);
  }

  @Test
  void removingTheUnfedRunsDownAChainAndStopsAtACycle() {
    Graph fed = GraphOperations.withoutUnfed(SmallGraphs.lettered(6, true, "ab bc cd dc de"));
    assertEquals(List.of("c", "d", "e"), fed.names());
    assertEquals(List.of("cd3", "dc4", "de5"), SmallGraphs.links(fed));
  }

  @Property(seed = "1", tries = 200)
  void largestComponentIsAsLargeAsGraphStreams(@ForAll long seed) {
    Graph graph = SmallGraphs.drawn(seed);
    var giant = new ConnectedComponents(SmallGraphs.inGraphStream(graph)).getGiantComponent();
    assertEquals(giant.getNodeCount(), GraphOperations.largestComponent(graph).nodeCount());
  }

  @Property(seed = "1", tries = 200)
  void removingTheUnfedAgreesWithRepeatedPasses(@ForAll long seed) {
    Graph graph = SmallGraphs.drawn(seed);
    Set<String> kept = new HashSet<>(graph.names());
    for (int pass = 0; pass < graph.nodeCount(); pass++) {
      Set<String> fed = new HashSet<>();
      for (int link = 0; link < graph.linkCount(); link++) {
        String source = graph.name(graph.source(link));
        String target = graph.name(graph.target(link));
        if (kept.contains(source)) {
          fed.addAll(graph.directed() ? List.of(target) : List.of(source, target));
        }
      }
      kept.retainAll(fed);
    }
    assertEquals(kept, Set.copyOf(GraphOperations.withoutUnfed(graph).names()));
  }
}
