package hubbub.benchmark;

import hubbub.dynamics.Ticks;
import hubbub.experiment.Scenario;
import hubbub.experiment.Simulation;
import java.lang.management.ManagementFactory;
import java.util.Arrays;

/**
 * The cost of the fast scheme against the size of the network, as Markdown. The arguments are node
 * counts; without any it goes from a thousand to a million, which needs a heap of 1.5 GB.
 */
public final class ScalingBenchmark {

  private ScalingBenchmark() {}

  public static void main(String[] arguments) {
    int[] sizes =
        arguments.length == 0
            ? new int[] {1_000, 10_000, 100_000, 1_000_000}
            : Arrays.stream(arguments).mapToInt(Integer::parseInt).toArray();
    Throughput.of(new Simulation(LargeNetwork.scenario(2000)), 0.4);
    Markdown.table(
        "Undirected networks with hubs and 5 influencers, on one core",
        "nodes | links | time units a second | ns per tick and node | ns per tick and link"
            + " | start, s | heap of the network, MB | heap of the run, MB");
    Arrays.stream(sizes).forEach(ScalingBenchmark::measure);
  }

  private static void measure(int nodes) {
    double empty = heapMegabytes();
    Scenario scenario = LargeNetwork.scenario(nodes);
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

  private static double heapMegabytes() {
    ManagementFactory.getMemoryMXBean().gc();
    return (double) ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() * 1e-6;
  }
}
