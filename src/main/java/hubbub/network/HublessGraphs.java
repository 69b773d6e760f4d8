package hubbub.network;

import hubbub.network.traversal.Cancellation;
import hubbub.text.Texts;
import java.util.LinkedHashMap;
import java.util.Map;
import org.graphstream.algorithm.generator.BaseGenerator;
import org.graphstream.algorithm.generator.RandomGenerator;
import org.graphstream.algorithm.generator.WattsStrogatzGenerator;
import org.graphstream.stream.SinkAdapter;

/** Networks without hubs, as controls, from GraphStream's generators. */
final class HublessGraphs {
  private HublessGraphs() {}

  /** The largest component of an Erdős–Rényi graph. */
  static Graph random(int nodes, double meanDegree, long seed) {
    RandomGenerator generator = new RandomGenerator(meanDegree, true, false);
    Collector collector = begin(generator, seed);
    while (collector.nodes < nodes) {
      Cancellation.check();
      generator.nextEvents();
    }
    return GraphOperations.largestComponent(collector.graph());
  }

  /** Watts and Strogatz's ring. */
  static Graph smallWorld(int nodes, int eachSide, double rewired, long seed) {
    // GraphStream looks for ever for a new neighbour of a node that is linked to all.
    if (nodes < 10 * eachSide) {
      throw Texts.refusal("networks.ring-too-small", eachSide, 10 * eachSide);
    }
    WattsStrogatzGenerator generator = new WattsStrogatzGenerator(nodes, 2 * eachSide, rewired);
    Collector collector = begin(generator, seed);
    while (generator.nextEvents()) {
      Cancellation.check();
    }
    return collector.graph();
  }

  private static Collector begin(BaseGenerator generator, long seed) {
    Collector collector = new Collector();
    generator.setRandomSeed(Generators.spread(seed));
    generator.addSink(collector);
    generator.begin();
    return collector;
  }

  /** Keeps only the links' ends, where a GraphStream graph would keep an object for everything. */
  private static final class Collector extends SinkAdapter {
    private record Ends(int one, int other) {}

    private final Map<String, Ends> links = new LinkedHashMap<>();
    private int nodes;

    @Override
    public void nodeAdded(String source, long time, String node) {
      nodes++;
    }

    @Override
    public void edgeAdded(
        String source, long time, String link, String from, String to, boolean directed) {
      links.put(link, new Ends(Integer.parseInt(from), Integer.parseInt(to)));
    }

    @Override
    public void edgeRemoved(String source, long time, String link) {
      links.remove(link);
    }

    Graph graph() {
      Graph.Builder builder = new Graph.Builder();
      links.values().forEach(ends -> builder.link(ends.one(), ends.other(), 1));
      return builder.build(Generators.names(0, nodes), false);
    }
  }
}
