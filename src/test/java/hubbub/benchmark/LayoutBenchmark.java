package hubbub.benchmark;

import hubbub.experiment.Preset;
import hubbub.network.Graph;
import hubbub.network.Layouts;
import hubbub.network.Network;
import hubbub.network.Weighting;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * CPU time to load and lay out each preset, and random networks of the sizes given as arguments.
 */
public final class LayoutBenchmark {
  private static final int LINKS_PER_NODE = 5;

  private LayoutBenchmark() {}

  public static void main(String[] arguments) {
    System.out.println("network                    load ms  first stage ms  finished ms");
    for (Preset preset : Preset.values()) {
      double start = milliseconds();
      report(preset.id(), preset.network(), start);
    }
    for (String nodes : arguments.length == 0 ? new String[] {"100000"} : arguments) {
      double start = milliseconds();
      report(nodes + " nodes", random(Integer.parseInt(nodes)), start);
    }
  }

  private static void report(String name, Network network, double start) {
    double loaded = milliseconds();
    List<Double> stages = new ArrayList<>();
    Layouts.improve(network, stage -> stages.add(milliseconds() - loaded));
    System.out.printf(
        Locale.ROOT,
        "%-26s %7.0f %15.0f %12.0f%n",
        name,
        loaded - start,
        stages.get(0),
        stages.get(stages.size() - 1));
  }

  private static Network random(int nodes) {
    Random random = new Random(1);
    Graph.Builder links = new Graph.Builder();
    for (int link = 0; link < LINKS_PER_NODE * nodes; link++) {
      links.link(random.nextInt(nodes), random.nextInt(nodes), 1);
    }
    Graph graph =
        links.build(IntStream.range(0, nodes).mapToObj(Integer::toString).toList(), false);
    return new Network(graph, Network.topSenders(graph, 5), Weighting.PAPER);
  }

  private static double milliseconds() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e6;
  }
}
