package hubbub.network;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import hubbub.text.BadInputException;
import java.util.List;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphstream.algorithm.BetweennessCentrality;
import org.graphstream.algorithm.PageRank;
import org.junit.jupiter.api.Test;

class CentralityTest {
  private static double[] scores(Centrality centrality, Graph graph) {
    return centrality.scores(graph, progress -> {});
  }

  @Property(seed = "1", tries = 60)
  void betweennessAgreesWithGraphStream(@ForAll long seed) {
    Graph graph = GraphOperations.undirected(SmallGraphs.drawn(seed));
    var copy = SmallGraphs.inGraphStream(graph);
    BetweennessCentrality theirs = new BetweennessCentrality();
    theirs.betweennessCentrality(copy);
    double[] expected = copy.nodes().mapToDouble(theirs::centrality).toArray();
    assertArrayEquals(expected, scores(Centrality.BETWEENNESS, graph), 1e-9);
  }

  @Property(seed = "1", tries = 60)
  void pageRankAgreesWithGraphStreamAgainstTheLinks(@ForAll long seed) {
    Graph graph = SmallGraphs.drawn(seed);
    var copy = SmallGraphs.inGraphStream(GraphOperations.reversed(graph));
    PageRank theirs = new PageRank(0.85, 1e-7, "rank");
    theirs.init(copy);
    double[] expected = copy.nodes().mapToDouble(theirs::getRank).toArray();
    assertArrayEquals(expected, scores(Centrality.PAGE_RANK, graph), 1e-6);
  }

  @Test
  void pathsFollowTheLinksOutward() {
    Graph chain = SmallGraphs.lettered(4, true, "ab bc cd");
    assertArrayEquals(
        new double[] {1 + 1 / 2.0 + 1 / 3.0, 1.5, 1, 0},
        scores(Centrality.CLOSENESS, chain),
        1e-12);
    assertArrayEquals(new double[] {0, 2, 2, 0}, scores(Centrality.BETWEENNESS, chain), 1e-12);
  }

  @Test
  void aBridgeLeadsByBetweennessButNotByDegree() {
    Graph twoTriangles = SmallGraphs.lettered(7, false, "ab bc ca cd de ef fg ge");
    assertEquals(List.of(3), Centrality.BETWEENNESS.top(twoTriangles, 1, progress -> {}));
    assertEquals(List.of(2, 4), Centrality.DEGREE.top(twoTriangles, 2, progress -> {}));
  }

  @Test
  void aFollowerMustRemain() {
    Graph pair = SmallGraphs.lettered(2, false, "ab");
    assertThrows(BadInputException.class, () -> Centrality.DEGREE.top(pair, 2, progress -> {}));
  }

  @Test
  void anInterruptEndsTheWork() {
    Graph graph = BundledGraphs.read("karate");
    try {
      assertThrows(
          CancellationException.class,
          () -> Centrality.BETWEENNESS.top(graph, 3, done -> Thread.currentThread().interrupt()));
    } finally {
      Thread.interrupted();
    }
  }
}
