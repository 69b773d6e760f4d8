package hubbub.files.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hubbub.dynamics.Parameter;
import hubbub.experiment.Change;
import hubbub.experiment.Moment;
import hubbub.experiment.Preset;
import hubbub.experiment.Simulation;
import hubbub.experiment.View;
import hubbub.files.scenario.ScenarioFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunExportTest {
  @TempDir Path folder;
  private Path file;
  private Moment now;

  @BeforeEach
  void runTheWorm() {
    file = folder.resolve("run.csv");
    Simulation simulation = new Simulation(Preset.C_ELEGANS.scenario());
    simulation.goTo(100);
    simulation.apply(new Change.SetParameter(Parameter.Q, 2.5));
    simulation.goTo(200);
    now = simulation.moment();
  }

  private List<String[]> rows(RunTable table, long from, long step) throws IOException {
    new RunExport(table, CsvTable.Style.DECIMAL_POINT, from, 200, step)
        .write(file, now, View.STANDARD, done -> {});
    return Files.readAllLines(file).stream().map(line -> line.split(",", -1)).toList();
  }

  @Test
  void orderHasTheSettingsOfEachTimeAndEndsWhereTheRunIs() throws IOException {
    List<String[]> rows = rows(RunTable.ORDER, 0, 50);
    assertThat(String.join(",", rows.get(0)))
        .isEqualTo("time,R,phase,q,lambda,gap,follower_noise,spread,alpha,level");
    assertThat(rows.stream().skip(1).map(row -> row[0] + " " + row[3]))
        .containsExactly("0.0 1.0", "1.0 1.0", "2.0 2.5", "3.0 2.5", "4.0 2.5");
    assertThat(Double.parseDouble(rows.get(5)[1])).isEqualTo(now.snapshot().order());
    assertThat(ScenarioFile.read(folder.resolve("run.csv.hubbub.json")).scenario())
        .isEqualTo(now.scenario());
  }

  @Test
  void everyPartitionsMeanFieldIsTheMeanOfItsFollowersPhases() throws IOException {
    List<String[]> phases = rows(RunTable.PHASES, 200, 1);
    List<String[]> fields = rows(RunTable.MEAN_FIELDS, 100, 100);
    assertThat(phases).hasSize(1 + 268);
    assertThat(phases.stream().filter(row -> row[3].equals("influencer"))).hasSize(15);
    assertThat(fields).hasSize(1 + 2 * 64);
    for (String[] field : fields.subList(65, 129)) {
      Complex mean =
          phases.stream()
              .filter(row -> row[4].equals(field[1]))
              .map(row -> Complex.ofCis(Double.parseDouble(row[5])))
              .reduce(Complex.ZERO, Complex::add)
              .divide(Double.parseDouble(field[3]));
      assertThat(Double.parseDouble(field[4])).isCloseTo(mean.abs(), within(1e-4));
      assertThat(Double.parseDouble(field[6])).isCloseTo(mean.getReal(), within(1e-4));
      assertThat(Double.parseDouble(field[7])).isCloseTo(mean.getImaginary(), within(1e-4));
    }
  }

  @Test
  void cancellingLeavesTheEarlierFileAndNothingElse() throws IOException {
    Files.writeString(file, "earlier");
    RunExport export = new RunExport(RunTable.ORDER, CsvTable.Style.DECIMAL_POINT, 0, 200, 10);
    assertThatThrownBy(
            () ->
                export.write(file, now, View.STANDARD, done -> Thread.currentThread().interrupt()))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(file).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("run.csv");
  }

  @Test
  void bothStylesKeepNamesAsText() throws IOException {
    Object[] row = {0.5, 1e-7, Double.NaN, "v1.2", "a;b,c", "=1+1"};
    CsvTable.write(file, List.of("Λ"), table -> table.row(row));
    assertThat(Files.readString(file)).isEqualTo("Λ\n0.5,1.0E-7,,v1.2,\"a;b,c\",'=1+1\n");
    CsvTable.write(file, CsvTable.Style.DECIMAL_COMMA, List.of("Λ"), table -> table.row(row));
    assertThat(Files.readString(file)).isEqualTo("\ufeffΛ\n0,5;1,0E-7;;v1.2;\"a;b,c\";'=1+1\n");
  }
}
