package hubbub.cli;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.system.OperatingSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MainTest {
  @ParameterizedTest
  @MethodSource("hubbub.cli.HelpLayoutTest#names")
  void everyCommandPrintsItsHelp(String command) {
    Outcome help = command.equals("hubbub") ? Outcome.of("--help") : Outcome.of(command, "--help");
    assertThat(help.exit()).isZero();
    assertThat(help.out()).containsPattern("Usage: (hubbub )?" + command);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--q 500|--q: Influencer noise q must lie between 0 and 100",
        "--gap fast|\"fast\" is not a number",
        "--preset worm|c-elegans",
        "rnu|neither a file nor a command",
        "run --prune|--prune says how a network file is read",
        "run --direction reversed|needs --network",
        "run --seed 1.5|\"1.5\" is not a whole number",
        "--q 3 run|Put the command first",
        "--preset c-elegans --scenario x.json|only one of",
        "--influencers 5000|0 to 267 influencers"
      })
  void badInputExitsWithTwoAndNamesTheCause(String arguments, String cause) {
    Outcome outcome = Outcome.of(arguments.split(" "));
    assertThat(outcome.exit()).isEqualTo(2);
    assertThat(outcome.err()).contains(cause).doesNotContain("Exception");
  }

  @Test
  @Timeout(120)
  @EnabledOnOs(OS.LINUX)
  void withNoDisplayItPrintsTheResonance(@TempDir Path folder) throws Exception {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    ProcessBuilder command =
        new ProcessBuilder(
            java.toString(), "-cp", System.getProperty("java.class.path"), Main.class.getName());
    command.environment().remove("DISPLAY");
    command.redirectErrorStream(true).redirectOutput(folder.resolve("out").toFile());
    assertThat(command.start().waitFor()).isZero();
    String out = Files.readString(folder.resolve("out"));
    List<Double> means =
        Pattern.compile("R = (\\S+)")
            .matcher(out)
            .results()
            .map(mean -> Double.valueOf(mean.group(1)))
            .toList();
    assertThat(out).contains("no display", "C. elegans");
    assertThat(means).hasSize(3);
    assertThat(means.get(1)).isGreaterThan(means.get(0) + 0.3).isGreaterThan(means.get(2) + 0.1);
  }

  @ParameterizedTest
  @CsvSource({"LINUX,,false", "LINUX,:0,true", "MACOS,,true", "WINDOWS,,true"})
  void onlyLinuxNamesItsDisplay(OperatingSystem system, String display, boolean found) {
    assertThat(WindowCommand.hasDisplay(system, display)).isEqualTo(found);
  }
}
