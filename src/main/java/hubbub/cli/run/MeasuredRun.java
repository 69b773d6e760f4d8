package hubbub.cli.run;

import hubbub.dynamics.Ticks;
import hubbub.experiment.BatchMeans;
import hubbub.experiment.History;
import hubbub.experiment.Moment;
import hubbub.experiment.Scenario;
import hubbub.experiment.Simulation;
import hubbub.text.Texts;
import java.util.function.Consumer;

/** Plays a scenario, measures R over its last stretch, and tells standard error how far it is. */
public final class MeasuredRun {
  private static final double SECONDS_BETWEEN_REPORTS = 5;

  private final Simulation simulation;
  private final long from;
  private final long to;
  private final long sampleStep;
  private final BatchMeans order;
  private double seconds;
  private double nextReport = SECONDS_BETWEEN_REPORTS;

  /** R is measured after tick {@code from}, up to tick {@code to}. */
  public MeasuredRun(Scenario scenario, long from, long to) {
    simulation = new Simulation(scenario);
    this.from = from;
    this.to = to;
    boolean brief = to - from < BatchMeans.BATCHES * History.TICKS_PER_SAMPLE;
    sampleStep = brief ? 1 : History.TICKS_PER_SAMPLE;
    order = new BatchMeans((to - from) / sampleStep);
  }

  public void finish() {
    goTo(to);
  }

  /** Also hands over the measured stretch at equal steps, from its first tick on. */
  void finish(long step, Consumer<Moment> watcher) {
    for (long tick = from; tick <= to; tick += step) {
      goTo(tick);
      watcher.accept(simulation.moment());
    }
    finish();
  }

  private void goTo(long tick) {
    while (simulation.tick() < tick) {
      long nextSample = simulation.tick() + 1;
      nextSample += Math.floorMod(from - nextSample, sampleStep);
      long before = System.nanoTime();
      simulation.goTo(Math.min(tick, nextSample));
      if (simulation.tick() == nextSample && nextSample > from) {
        order.add(simulation.order());
      }
      seconds += (double) (System.nanoTime() - before) * 1e-9;
      if (seconds >= nextReport) {
        report();
      }
    }
  }

  private void report() {
    double done = (double) simulation.tick() / (double) to;
    System.err.println(Texts.get("run.progress", Math.floor(100 * done), seconds / done - seconds));
    // Reports get rarer, so that a long run prints few lines.
    nextReport = seconds + Math.max(SECONDS_BETWEEN_REPORTS, seconds / 10);
  }

  public BatchMeans.Estimate order() {
    return order.estimate();
  }

  /** Time units a second, not counting the time that the watcher took. */
  double speed() {
    return Ticks.time(to) / Math.max(1e-9, seconds);
  }
}
