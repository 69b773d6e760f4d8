package hubbub.files.sweep;

import hubbub.experiment.sweep.Measurement;
import hubbub.experiment.sweep.Prediction;
import hubbub.experiment.sweep.Sweep;
import hubbub.experiment.sweep.SweepPath;
import hubbub.experiment.sweep.SweepResult;
import hubbub.files.csv.CsvTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The finished points of a sweep as tables. Each row begins with the varied values. */
public final class SweepTables {
  private SweepTables() {}

  public static List<String> header(SweepPath course) {
    return header(course, "meanR", "standardError", "sdR", "theoryR");
  }

  public static List<List<Object>> rows(SweepResult result, Prediction prediction) {
    List<List<Object>> rows = new ArrayList<>();
    for (Map.Entry<Integer, Measurement> point : result.finished().entrySet()) {
      Measurement measured = point.getValue();
      rows.add(
          row(
              result.sweep(),
              point.getKey(),
              measured.mean(),
              measured.standardError(),
              measured.standardDeviation(),
              prediction.orders().get(point.getKey())));
    }
    return rows;
  }

  public static void writeMeans(Path file, SweepResult result, Prediction prediction) {
    CsvTable.write(
        file,
        header(result.sweep().course()),
        table -> rows(result, prediction).forEach(row -> table.row(row.toArray())));
  }

  /** R is the middle of a bin. */
  public static void writeDensity(Path file, SweepResult result) {
    CsvTable.write(
        file,
        header(result.sweep().course(), "R", "density"),
        table -> {
          for (Map.Entry<Integer, Measurement> point : result.finished().entrySet()) {
            double[] density = point.getValue().density();
            for (int bin = 0; bin < density.length; bin++) {
              double order = (bin + 0.5) / density.length;
              table.row(row(result.sweep(), point.getKey(), order, density[bin]).toArray());
            }
          }
        });
  }

  private static List<String> header(SweepPath course, String... measured) {
    List<String> header = new ArrayList<>();
    course.axes().forEach(axis -> header.add(axis.parameter().id()));
    header.addAll(List.of(measured));
    if (course instanceof SweepPath.Loop) {
      header.add("direction");
    }
    return header;
  }

  private static List<Object> row(Sweep sweep, int point, Double... measured) {
    List<Object> row = new ArrayList<>();
    sweep.course().axes().forEach(axis -> row.add(sweep.parameters(point).get(axis.parameter())));
    row.addAll(List.of(measured));
    if (sweep.course() instanceof SweepPath.Loop loop) {
      row.add(loop.rises(point) ? "up" : "down");
    }
    return row;
  }
}
