package hubbub.cli.run;

import hubbub.cli.Json;
import hubbub.cli.options.SetUp;
import hubbub.cli.options.SolverOptions;
import hubbub.dynamics.Ticks;
import hubbub.experiment.Experiment;
import hubbub.experiment.Scenario;
import hubbub.files.SafeFiles;
import hubbub.files.csv.CsvTable;
import hubbub.files.scenario.ScenarioFile;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Simulates one scenario and prints its mean order. */
@Command(name = "run", resourceBundle = "hubbub.texts.run", sortOptions = false)
public final class RunCommand implements Runnable {
  private static final double LONGEST = 1e9;

  @Mixin SetUp setUp = new SetUp();

  @Mixin SolverOptions solving = new SolverOptions();

  @Option(names = "--transient", paramLabel = "T")
  double settling = 500;

  @Option(names = "--duration", paramLabel = "T")
  double duration = 2000;

  @Option(names = "--csv", paramLabel = "FILE")
  @Nullable Path csv;

  @Option(names = "--csv-step", paramLabel = "T")
  @Nullable Double csvStep;

  @Option(names = "--csv-partitions", paramLabel = "N")
  @Nullable Integer csvPartitions;

  @Option(names = "--json")
  boolean json;

  @Override
  public void run() {
    long from = ticks("--transient", settling, 0);
    long to = from + ticks("--duration", duration, Ticks.time(1));
    long rowStep = ticks("--csv-step", csvStep == null ? 0.2 : csvStep, Ticks.time(1));
    checkCsvFlags();
    Experiment experiment = setUp.resolve();
    Scenario scenario = solving.appliedTo(experiment.scenario());
    RunNotices.of(scenario, from, to).forEach(System.err::println);
    MeasuredRun run = new MeasuredRun(scenario, from, to);
    if (csv == null) {
      run.finish();
    } else {
      RunCsv columns = new RunCsv(scenario.network(), csvPartitions);
      columns.notice().ifPresent(System.err::println);
      Path file = csv;
      Runnable write =
          () ->
              CsvTable.write(
                  file,
                  columns.header(),
                  table -> run.finish(rowStep, moment -> table.row(columns.row(moment))));
      Path beside =
          ScenarioFile.writeBeside(
              csv, new Experiment(scenario, experiment.view(), to, List.of()), write);
      System.err.println(Texts.get("run.saved", csv, beside.getFileName()));
    }
    RunReport report = new RunReport(scenario, from, to, run.order(), run.speed());
    if (json) {
      Json.print(report.json());
    } else {
      report.lines().forEach(System.out::println);
    }
  }

  private void checkCsvFlags() {
    if (csv != null) {
      SafeFiles.checkWritable(csv);
    } else if (csvStep != null || csvPartitions != null) {
      throw Texts.refusal("run.needs-csv");
    }
    if (csvPartitions != null && csvPartitions < 0) {
      throw Texts.refusal("run.negative-partitions", csvPartitions);
    }
  }

  private static long ticks(String flag, double time, double least) {
    if (time < least || time > LONGEST) {
      throw Texts.refusal("run.bad-time", flag, Numbers.brief(least), Numbers.significant(time, 9));
    }
    return Ticks.of(time);
  }
}
