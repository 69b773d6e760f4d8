package hubbub.files.csv;

import hubbub.experiment.Experiment;
import hubbub.experiment.History;
import hubbub.experiment.Moment;
import hubbub.experiment.Simulation;
import hubbub.experiment.View;
import hubbub.files.scenario.ScenarioFile;
import hubbub.text.Texts;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;

/**
 * A stretch of a run to be written as CSV. The run is played again from its start, because the
 * history in memory holds only the recent past and the largest partitions.
 *
 * @param from the first tick written; then every {@code step} ticks, up to {@code to}
 */
public record RunExport(RunTable table, CsvTable.Style style, long from, long to, long step) {
  public RunExport {
    if (from < 0 || to < from) {
      throw Texts.refusal("scenarios.data.backwards");
    }
    if (step < 1) {
      throw Texts.refusal("scenarios.data.no-step");
    }
  }

  public long times() {
    return (to - from) / step + 1;
  }

  /**
   * Writes the table, and the scenario beside it. An interrupt ends it with a {@link
   * CancellationException} and leaves existing files as they were.
   *
   * @param now the run, at any moment
   * @param progress is told the fraction done
   */
  public void write(Path file, Moment now, View view, DoubleConsumer progress) {
    ScenarioFile.writeBeside(
        file,
        new Experiment(now.scenario(), view, to, List.of()),
        () -> writeTable(file, now, progress));
  }

  private void writeTable(Path file, Moment now, DoubleConsumer progress) {
    CsvTable.write(
        file,
        style,
        table.header(),
        rows -> {
          if (from == now.tick() && times() == 1) {
            table.addRows(rows, now);
          } else {
            replay(new Simulation(now.scenario()), rows, progress);
          }
          stopIfInterrupted();
        });
  }

  private void replay(Simulation simulation, CsvTable rows, DoubleConsumer progress) {
    for (long tick = from; tick <= to; tick += step) {
      while (simulation.tick() < tick) {
        stopIfInterrupted();
        simulation.goTo(Math.min(tick, simulation.tick() + History.TICKS_PER_SAMPLE));
        progress.accept((double) simulation.tick() / (double) to);
      }
      table.addRows(rows, simulation.moment());
    }
  }

  private static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }
}
