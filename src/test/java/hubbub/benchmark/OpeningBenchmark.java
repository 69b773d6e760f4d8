package hubbub.benchmark;

import hubbub.files.graphs.GraphFile;
import hubbub.files.graphs.OpenedNetwork;
import hubbub.files.graphs.ReadOptions;
import hubbub.files.graphs.Spelling;
import hubbub.files.graphs.UsualChoices;
import hubbub.network.Graph;
import hubbub.network.Network;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Times the way from a file to a network that can run, for 100,000 nodes with 500,000 links and for
 * ten times that. Each file is opened in a fresh JVM with a 1 GB heap. The arguments, if any, are
 * the formats, such as CSV GRAPHML.
 */
public final class OpeningBenchmark {
  private static final String OPEN = "--open";

  private OpeningBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (arguments.length == 2 && arguments[0].equals(OPEN)) {
      open(Path.of(arguments[1]));
      return;
    }
    List<Spelling> spellings =
        Arrays.stream(Spelling.values())
            .filter(
                each ->
                    arguments.length == 0
                        ? each != Spelling.MATRIX
                        : List.of(arguments).contains(each.name()))
            .toList();
    System.out.println("format           MB     nodes     links  seconds  thread CPU  heap MB");
    Path file = Files.createTempFile("hubbub-opening", "");
    try {
      for (int nodes : new int[] {100_000, 1_000_000}) {
        Graph graph = withHubs(nodes);
        for (Spelling spelling : spellings) {
          Files.writeString(file, spelling.of(graph));
          System.out.printf(Locale.ROOT, "%-14s %4d", spelling, Files.size(file) / 1_000_000);
          System.out.flush();
          openInFreshJvm(file);
        }
      }
    } finally {
      Files.delete(file);
    }
  }

  private static Graph withHubs(int nodes) {
    SplittableRandom random = new SplittableRandom(1);
    Graph.Builder links = new Graph.Builder();
    for (int link = 0; link < 5 * nodes; link++) {
      links.link(
          (int) (nodes * Math.pow(random.nextDouble(), 2)), link / 5, random.nextInt(1, 40) / 4.0);
    }
    return links.build(IntStream.range(0, nodes).mapToObj(node -> "n" + node).toList(), true);
  }

  private static void openInFreshJvm(Path file) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    Process child =
        new ProcessBuilder(
                java,
                "-Xmx1g",
                "-cp",
                classes,
                OpeningBenchmark.class.getName(),
                OPEN,
                file.toString())
            .inheritIO()
            .start();
    if (child.waitFor() != 0) {
      throw new IllegalStateException("The file did not open.");
    }
  }

  private static void open(Path path) {
    long start = System.nanoTime();
    GraphFile file = GraphFile.read(path, ReadOptions.DETECT);
    Network network = OpenedNetwork.of(file, UsualChoices.of(file)).network();
    double seconds = (System.nanoTime() - start) / 1e9;
    double cpu = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
    System.gc();
    long heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20;
    System.out.printf(
        Locale.ROOT,
        " %9d %9d %8.2f %11.2f %8d%n",
        network.nodeCount(),
        network.graph().linkCount(),
        seconds,
        cpu,
        heap);
  }
}
