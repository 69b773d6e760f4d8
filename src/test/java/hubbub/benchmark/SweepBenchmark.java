package hubbub.benchmark;

import hubbub.dynamics.Parameter;
import hubbub.experiment.Preset;
import hubbub.experiment.sweep.Axis;
import hubbub.experiment.sweep.Sweep;
import hubbub.experiment.sweep.SweepPath;
import hubbub.experiment.sweep.SweepResult;
import hubbub.experiment.sweep.Sweeper;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Predicate;

/** Times the paper's Fig. 1c at full length. The optional argument is the number of repeats. */
public final class SweepBenchmark {
  private static final int POINTS = 21;

  private SweepBenchmark() {}

  public static void main(String[] arguments) {
    int repeats = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 3;
    SweepPath course = new SweepPath.Line(Axis.standard(Parameter.Q, POINTS));
    Sweep sweep = new Sweep(Preset.TWO_INFLUENCERS.scenario(), course, 500, 10_000);
    int cores = Sweeper.cores();
    Predicate<SweepResult> rough = result -> result.points().size() == POINTS;
    report("first rough curve, cold", seconds(sweep, Sweeper.Order.TOGETHER, cores, rough));
    double[] first = new double[repeats];
    double[] one = new double[repeats];
    double[] all = new double[repeats];
    double[] gain = new double[repeats];
    for (int repeat = 0; repeat < repeats; repeat++) {
      first[repeat] = seconds(sweep, Sweeper.Order.TOGETHER, cores, rough);
      one[repeat] = seconds(sweep, Sweeper.Order.IN_TURN, 1, SweepResult::isComplete);
      all[repeat] = seconds(sweep, Sweeper.Order.IN_TURN, cores, SweepResult::isComplete);
      gain[repeat] = one[repeat] / all[repeat];
    }
    report("first rough curve, warm", first);
    report("Fig. 1c on 1 core", one);
    report("Fig. 1c on " + cores + " cores", all);
    System.out.printf(Locale.ROOT, "%-26s %s times%n", "speed-up", spread(gain));
  }

  private static double seconds(
      Sweep sweep, Sweeper.Order order, int threads, Predicate<SweepResult> reached) {
    long began = System.nanoTime();
    try (Sweeper sweeper = Sweeper.start(SweepResult.empty(sweep), order, threads)) {
      while (!reached.test(sweeper.result())) {
        sweeper.awaitEnd(Duration.ofMillis(20));
      }
      return (System.nanoTime() - began) / 1e9;
    }
  }

  private static void report(String what, double... seconds) {
    System.out.printf(Locale.ROOT, "%-26s %s s%n", what, spread(seconds));
  }

  private static String spread(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return String.format(
        Locale.ROOT,
        "%6.2f (%.2f to %.2f)",
        sorted[sorted.length / 2],
        sorted[0],
        sorted[sorted.length - 1]);
  }
}
