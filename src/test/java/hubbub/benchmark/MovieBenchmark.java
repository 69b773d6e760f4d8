package hubbub.benchmark;

import hubbub.dynamics.Ticks;
import hubbub.experiment.Experiment;
import hubbub.export.movie.ExampleScript;
import hubbub.export.movie.Framing;
import hubbub.export.movie.Movie;
import hubbub.export.movie.MovieJob;
import hubbub.export.movie.MovieOptions;
import hubbub.export.movie.RunFootage;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.concurrent.atomic.AtomicLong;
import org.bytedeco.javacpp.Pointer;

/**
 * Renders 20 seconds of 720p at 30 frames a second, with all panels, as MP4. With the argument
 * {@code memory}, it compares the memory that this needs with that for ten times as long.
 */
public final class MovieBenchmark {
  private static final double SECONDS = 20;
  private static final int REPEATS = 3;
  private static final int FRAMES_BETWEEN_SAMPLES = 50;
  private static final double MEGABYTE = 1e6;

  private MovieBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    System.setProperty("java.awt.headless", "true");
    if (arguments.length > 0 && arguments[0].equals("memory")) {
      memory(SECONDS);
      memory(10 * SECONDS);
      return;
    }
    for (ExampleScript example : ExampleScript.values()) {
      for (int repeat = 0; repeat < REPEATS; repeat++) {
        speed(example);
      }
    }
  }

  private static void speed(ExampleScript example) throws IOException {
    long started = System.nanoTime();
    long startedCpu = cpuNanos();
    MovieJob.Result result = render(example, SECONDS, () -> {});
    double wall = (System.nanoTime() - started) / 1e9;
    System.out.printf(
        Locale.ROOT,
        "%-46s %d frames in %.1f s (%.1f s of CPU), %.0f frames a second%n",
        example.title(),
        result.frames(),
        wall,
        (cpuNanos() - startedCpu) / 1e9,
        result.frames() / wall);
  }

  private static long cpuNanos() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
  }

  private static void memory(double seconds) throws IOException {
    LongSummaryStatistics heap = new LongSummaryStatistics();
    LongSummaryStatistics process = new LongSummaryStatistics();
    AtomicLong frames = new AtomicLong();
    render(
        ExampleScript.TWO_INFLUENCERS,
        seconds,
        () -> {
          if (frames.incrementAndGet() % FRAMES_BETWEEN_SAMPLES == 0) {
            process.accept(Pointer.physicalBytes());
            System.gc();
            heap.accept(ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
          }
        });
    System.out.printf(
        Locale.ROOT,
        "%3.0f s: peak live heap %.0f MB, peak process memory with the encoder's %.0f MB%n",
        seconds,
        heap.getMax() / MEGABYTE,
        process.getMax() / MEGABYTE);
  }

  private static MovieJob.Result render(ExampleScript example, double seconds, Runnable eachFrame)
      throws IOException {
    Experiment experiment = example.script().experiment();
    MovieOptions options =
        MovieOptions.STANDARD.with(experiment.view().speed(), MovieOptions.STANDARD.theme());
    RunFootage footage =
        RunFootage.of(
            experiment.scenario(),
            0,
            Ticks.of(seconds * options.speed()),
            new Framing(experiment.view(), null));
    Path folder = Files.createTempDirectory("hubbub-benchmark");
    MovieJob.Result result =
        new MovieJob(Movie.of(footage, options), folder.resolve("movie.mp4"))
            .run(progress -> eachFrame.run())
            .orElseThrow();
    Files.delete(result.target());
    Files.delete(result.scenarios().get(0));
    Files.delete(folder);
    return result;
  }
}
