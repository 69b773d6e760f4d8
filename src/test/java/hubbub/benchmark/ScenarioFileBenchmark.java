package hubbub.benchmark;

import hubbub.experiment.Experiment;
import hubbub.experiment.Scenario;
import hubbub.files.scenario.ScenarioFile;
import hubbub.network.Graph;
import hubbub.network.Network;
import hubbub.network.Weighting;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/** The CPU time to save and open a scenario of 100,000 nodes, or as many as the argument says. */
public final class ScenarioFileBenchmark {
  private ScenarioFileBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    int nodes = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 100_000;
    Random random = new Random(1);
    Graph.Builder links = new Graph.Builder();
    for (int link = 0; link < 5 * nodes; link++) {
      links.link(random.nextInt(nodes), random.nextInt(nodes), 1);
    }
    Graph graph = links.build(IntStream.range(0, nodes).mapToObj(n -> "n" + n).toList(), true);
    Network network = new Network(graph, Network.topSenders(graph, 5), Weighting.PAPER);
    Experiment experiment = Experiment.of(Scenario.of("Random", network));
    Path file = Files.createTempFile("scenario", ".json");
    try {
      for (int repeat = 0; repeat < 3; repeat++) {
        double start = seconds();
        ScenarioFile.write(file, experiment);
        double saved = seconds();
        boolean same = ScenarioFile.read(file).equals(experiment);
        System.out.printf(
            Locale.ROOT,
            "%d links, %.1f MB: saved in %.2f s, opened in %.2f s, equal: %s%n",
            graph.linkCount(),
            Files.size(file) / 1e6,
            saved - start,
            seconds() - saved,
            same);
      }
    } finally {
      Files.delete(file);
    }
  }

  private static double seconds() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
  }
}
