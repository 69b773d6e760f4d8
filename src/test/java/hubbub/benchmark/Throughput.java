package hubbub.benchmark;

import hubbub.dynamics.Ticks;
import hubbub.experiment.Simulation;
import hubbub.text.Numbers;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.function.DoubleSupplier;

/** Time units simulated in a second of one thread's processor time, over several repeats. */
record Throughput(double median, double least, double most) {
  static final int REPEATS = 5;

  static Throughput of(Simulation simulation, double secondsEach) {
    return ofRepeats(() -> once(simulation, secondsEach));
  }

  /** Of work that says how much time it has simulated. */
  static Throughput of(DoubleSupplier work, double secondsEach) {
    return ofRepeats(
        () -> {
          double start = processorSeconds();
          double simulated = 0;
          while (processorSeconds() - start < secondsEach) {
            simulated += work.getAsDouble();
          }
          return simulated / (processorSeconds() - start);
        });
  }

  /** One more repeat comes first, to warm up, and is dropped. */
  private static Throughput ofRepeats(DoubleSupplier speed) {
    speed.getAsDouble();
    double[] speeds = new double[REPEATS];
    Arrays.setAll(speeds, repeat -> speed.getAsDouble());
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
