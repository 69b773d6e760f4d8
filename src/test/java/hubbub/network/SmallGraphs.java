package hubbub.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Graphs for tests, written as links between letters: "ab bc". */
final class SmallGraphs {
  private SmallGraphs() {}

  static Graph lettered(int nodes, boolean directed, String links) {
    Graph.Builder builder = new Graph.Builder();
    int weight = 1;
    for (String link : links.split(" ")) {
      builder.link(link.charAt(0) - 'a', link.charAt(1) - 'a', weight++);
    }
    return builder.build(
        IntStream.range(0, nodes).mapToObj(node -> Character.toString('a' + node)).toList(),
        directed);
  }

  /** Two to forty nodes, from no links to dense, often in several pieces. */
  static Graph drawn(long seed) {
    Random random = new Random(Generators.spread(seed));
    int nodes = 2 + random.nextInt(39);
    Graph.Builder builder = new Graph.Builder();
    for (int left = random.nextInt(3 * nodes); left > 0; left--) {
      builder.link(random.nextInt(nodes), random.nextInt(nodes), 1);
    }
    return builder.build(Generators.names(0, nodes), random.nextBoolean());
  }

  /** Each link as its ends' names and its weight: "ab1". */
  static List<String> links(Graph graph) {
    List<String> links = new ArrayList<>();
    for (int link = 0; link < graph.linkCount(); link++) {
      String ends = graph.name(graph.source(link)) + graph.name(graph.target(link));
      links.add(ends + (int) graph.weight(link));
    }
    return links;
  }

  static org.graphstream.graph.Graph inGraphStream(Graph graph) {
    var copy = new org.graphstream.graph.implementations.MultiGraph("copy");
    graph.names().forEach(copy::addNode);
    for (int link = 0; link < graph.linkCount(); link++) {
      copy.addEdge("link" + link, graph.source(link), graph.target(link), graph.directed());
    }
    return copy;
  }
}
