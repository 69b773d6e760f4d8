package hubbub.benchmark;

import static hubbub.benchmark.Windows.act;

import hubbub.experiment.Experiment;
import hubbub.experiment.Preset;
import hubbub.ui.shell.Shell;
import hubbub.ui.shell.Tab;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/** Uses the window at random, and exits with 1 on an error, a leaked thread or a growing heap. */
public final class Soak {
  private static final int ROUNDS = 10;

  /** What the heap may gain between the run's two halves, for classes and caches still filling. */
  private static final double MOST_GROWTH_MEGABYTES = 10;

  private Soak() {}

  /** Takes the minutes to run; 20 by default. */
  public static void main(String[] arguments) throws IOException {
    double minutes = arguments.length > 0 ? Double.parseDouble(arguments[0]) : 20;
    Shell shell = Windows.open(Experiment.of(Preset.C_ELEGANS.scenario()));
    List<Throwable> errors = new CopyOnWriteArrayList<>();
    Thread.setDefaultUncaughtExceptionHandler((thread, error) -> errors.add(error));
    boolean steady = false;
    try {
      steady = run(shell, minutes, errors);
    } catch (InterruptedException | RuntimeException failure) {
      errors.add(failure);
    }
    errors.stream().limit(5).forEach(Throwable::printStackTrace);
    System.out.println(steady && errors.isEmpty() ? "Passed." : "Failed.");
    System.exit(steady && errors.isEmpty() ? 0 : 1);
  }

  private static boolean run(Shell shell, double minutes, List<Throwable> errors)
      throws IOException, InterruptedException {
    SoakMoves moves = new SoakMoves(shell, Files.createTempDirectory("hubbub-soak"));
    Map<SoakMoves.Move, Integer> made = new EnumMap<>(SoakMoves.Move.class);
    List<Double> heaps = new ArrayList<>();
    List<String> threads = List.of();
    Markdown.table(
        "At rest on C. elegans after each round", "minutes | heap, MB | threads | errors");
    // Each tab is built when first shown, which is no leak.
    for (Tab tab : Tab.values()) {
      act(() -> shell.tabProperty().set(tab));
      Thread.sleep(2000);
    }
    long start = System.nanoTime();
    for (int round = 1; round <= ROUNDS; round++) {
      while (System.nanoTime() - start < minutes * 60e9 * round / ROUNDS) {
        made.merge(moves.next(), 1, Integer::sum);
      }
      act(() -> shell.tabProperty().set(Tab.LIVE));
      moves.load(Preset.C_ELEGANS.scenario());
      Thread.sleep(4000);
      System.gc();
      heaps.add(ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6);
      threads = Thread.getAllStackTraces().keySet().stream().map(Thread::getName).sorted().toList();
      Markdown.row(minutes * round / ROUNDS, heaps.get(round - 1), threads.size(), errors.size());
    }
    double growth = least(heaps.subList(ROUNDS - 3, ROUNDS)) - least(heaps.subList(2, 5));
    System.out.println("\nMoves: " + made + "\nThreads: " + threads);
    // No thread of Hubbub's own should be there twice at rest.
    List<String> own =
        threads.stream()
            .filter(name -> name.startsWith("hubbub"))
            .map(name -> name.replaceAll("\\d", ""))
            .toList();
    return growth < MOST_GROWTH_MEGABYTES && own.stream().distinct().count() == own.size();
  }

  private static double least(List<Double> values) {
    return values.stream().min(Double::compare).orElseThrow();
  }
}
