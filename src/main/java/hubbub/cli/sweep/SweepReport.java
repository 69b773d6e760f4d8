package hubbub.cli.sweep;

import hubbub.experiment.Scenario;
import hubbub.experiment.sweep.Prediction;
import hubbub.experiment.sweep.Sweep;
import hubbub.experiment.sweep.SweepProgress;
import hubbub.experiment.sweep.SweepResult;
import hubbub.experiment.sweep.SweepWords;
import hubbub.files.sweep.SweepTables;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** What {@code sweep} prints: the table on standard output, all else on standard error. */
final class SweepReport {
  private Duration lastSpoken = Duration.ZERO;

  /** The scenario is the one given, before the sweep dropped its timed changes. */
  static void announce(SweepResult earlier, Scenario given) {
    Sweep sweep = earlier.sweep();
    System.err.println(
        Texts.get(
            "sweep.begins",
            sweep.scenario().title(),
            SweepWords.course(sweep.course()),
            SweepWords.shared(List.of(sweep))));
    if (!given.changes().isEmpty()) {
      System.err.println(Texts.get("sweep.changes-dropped"));
    }
    if (SweepWords.isTheoryRough(sweep)) {
      System.err.println(Texts.get("sweep.approximate"));
    }
    IntStream.range(0, sweep.course().points())
        .mapToObj(sweep::parameters)
        .max(
            Comparator.comparingDouble(at -> at.gap() * Math.max(1, Math.max(at.q(), at.lambda()))))
        .flatMap(sweep.scenario().solver()::stepWarning)
        .ifPresent(System.err::println);
    if (!earlier.points().isEmpty()) {
      System.err.println(
          Texts.get("sweep.resuming", earlier.points().size(), sweep.course().points()));
    }
  }

  /** A line a second at most, and one every ten seconds while no point finishes. */
  void progress(SweepResult now, SweepProgress progress, boolean grown) {
    long silent = progress.elapsed().minus(lastSpoken).toSeconds();
    if (silent >= (grown ? 1 : 10) || (grown && now.isComplete())) {
      lastSpoken = progress.elapsed();
      System.err.println(
          Texts.get(
              "sweep.points-done",
              now.finished().size(),
              now.sweep().course().points(),
              progress.inWords()));
    }
  }

  static void printTable(SweepResult result, Prediction prediction) {
    List<String> header = SweepTables.header(result.sweep().course());
    int varied = result.sweep().course().axes().size();
    printRow(header, header);
    for (List<Object> row : SweepTables.rows(result, prediction)) {
      printRow(
          IntStream.range(0, row.size()).mapToObj(at -> cell(row.get(at), at < varied)).toList(),
          header);
    }
  }

  private static String cell(Object value, boolean varied) {
    if (value instanceof Double number) {
      return varied ? Numbers.significant(number, 5) : Numbers.fixed(number, 4);
    }
    return value.toString();
  }

  private static void printRow(List<String> cells, List<String> header) {
    StringBuilder line = new StringBuilder();
    for (int column = 0; column < cells.size(); column++) {
      int width = Math.max(8, header.get(column).length()) + 2;
      String cell = cells.get(column);
      line.append(" ".repeat(Math.max(1, width - cell.length()))).append(cell);
    }
    System.out.println(line);
  }
}
