package hubbub.benchmark;

import hubbub.dynamics.Ticks;
import hubbub.experiment.Simulation;
import hubbub.text.Numbers;
import java.lang.management.ManagementFactory;
import java.util.Arrays;

/** Time units simulated in a second of one thread's processor time, over several repeats. */
record Throughput(double median, double least, double most) {
  static final int REPEATS = 5;

  /** One more repeat comes first, to warm up, and is dropped. */
  static Throughput of(Simulation simulation, double secondsEach) {
    once(simulation, secondsEach);
    double[] speeds = new double[REPEATS];
    Arrays.setAll(speeds, repeat -> once(simulation, secondsEach));
    Arrays.sort(speeds);
    return new Throughput(speeds[REPEATS / 2], speeds[0], speeds[REPEATS - 1]);
  }

  private static double once(Simulation simulation, double seconds) {
    long firstTick = simulation.tick();
    double start = processorSeconds();
    double used = 0;
    // The strides grow, so that reading the clock costs nothing.
    for (long stride = 10; used < seconds; stride += stride / 100 * 10 + 10) {
      simulation.goTo(simulation.tick() + stride);
      used = processorSeconds() - start;
    }
    return Ticks.time(simulation.tick() - firstTick) / used;
  }

  static double processorSeconds() {
    return (double) ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() * 1e-9;
  }

  /** The median, and half the range as a percentage of it. */
  @Override
  public String toString() {
    return Numbers.brief(median) + " ± " + Numbers.fixed(50 * (most - least) / median, 0) + " %";
  }
}
