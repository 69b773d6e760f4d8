package hubbub.benchmark;

import hubbub.dynamics.Ticks;
import hubbub.experiment.Scenario;
import hubbub.experiment.Simulation;
import hubbub.network.Graph;
import hubbub.network.Network;
import hubbub.network.Weighting;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The cost of the fast scheme against the size of the network, as Markdown. The arguments are node
 * counts; without any it goes from a thousand to a million, which needs a heap of 1.5 GB.
 */
public final class ScalingBenchmark {
  private static final int LINKS_PER_NODE = 5;

  private ScalingBenchmark() {}

  public static void main(String[] arguments) {
    int[] sizes =
        arguments.length == 0
            ? new int[] {1_000, 10_000, 100_000, 1_000_000}
            : Arrays.stream(arguments).mapToInt(Integer::parseInt).toArray();
    Throughput.of(new Simulation(scenario(2000)), 0.4);
    Markdown.table(
        "Undirected networks with hubs and 5 influencers, on one core",
        "nodes | links | time units a second | ns per tick and node | ns per tick and link"
            + " | start, s | heap of the network, MB | heap of the run, MB");
    Arrays.stream(sizes).forEach(ScalingBenchmark::measure);
  }

  private static void measure(int nodes) {
    double empty = heapMegabytes();
    Scenario scenario = scenario(nodes);
    double loaded = heapMegabytes();
    double before = Throughput.processorSeconds();
    Simulation simulation = new Simulation(scenario);
    double start = Throughput.processorSeconds() - before;
    double running = heapMegabytes();
    Throughput speed = Throughput.of(simulation, 0.6);
    int links = scenario.network().graph().linkCount();
    double tick = 1e9 * Ticks.time(1) / speed.median();
    Markdown.row(
        nodes, links, speed, tick / nodes, tick / links, start, loaded - empty, running - loaded);
  }

  /** One end of each link is uniform, and the other favours low numbers, which become hubs. */
  private static Scenario scenario(int nodes) {
    Random random = new Random(1);
    Graph.Builder links = new Graph.Builder();
    for (int link = 0; link < LINKS_PER_NODE * nodes; link++) {
      links.link(random.nextInt(nodes), (int) (nodes * Math.pow(random.nextDouble(), 3)), 1);
    }
    Graph graph =
        links.build(IntStream.range(0, nodes).mapToObj(Integer::toString).toList(), false);
    return Scenario.of("hubs", new Network(graph, Network.topSenders(graph, 5), Weighting.PAPER));
  }

  private static double heapMegabytes() {
    ManagementFactory.getMemoryMXBean().gc();
    return (double) ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() * 1e-6;
  }
}
