package hubbub.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

class HelpLayoutTest {
  static Stream<CommandLine> commands() {
    CommandLine window = Main.parser();
    return Stream.concat(Stream.of(window), window.getSubcommands().values().stream());
  }

  static Stream<String> names() {
    return commands().map(CommandLine::getCommandName);
  }

  private static CommandLine command(String name) {
    return commands().filter(each -> each.getCommandName().equals(name)).findFirst().orElseThrow();
  }

  /** The heading under which the printed help lists each flag. A flag listed twice fails. */
  private static Map<String, String> headings(CommandLine command) {
    Pattern listed = Pattern.compile("^  (?:-\\w,|   ) (--[\\w-]+)");
    Map<String, String> headings = new HashMap<>();
    String heading = "";
    for (String line : command.getUsageMessage(CommandLine.Help.Ansi.OFF).lines().toList()) {
      Matcher flag = listed.matcher(line);
      if (flag.find()) {
        assertThat(headings.put(flag.group(1), heading)).isNull();
      } else if (line.matches("\\S.*:")) {
        heading = line.replace(":", "");
      }
    }
    return headings;
  }

  @ParameterizedTest
  @MethodSource("names")
  void everyCommandShowsExamplesThatParse(String name) {
    List<String> examples = HelpLayout.examples(command(name).getCommandSpec());
    assertThat(examples).as("cli.examples.%s", name).isNotEmpty();
    assertThat(command(name).getUsageMessage()).contains(examples);
    for (String example : examples) {
      assertThat(example)
          .startsWith(command(name).getCommandSpec().qualifiedName())
          .hasSizeLessThan(78);
      Main.parser().parseArgs(Stream.of(example.split(" ")).skip(1).toArray(String[]::new));
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void everyFlagIsExplainedInOneGroup(String name) {
    CommandLine command = command(name);
    Map<String, String> headings = headings(command);
    assertThat(command.getCommandSpec().args())
        .allSatisfy(flag -> assertThat(flag.description()).as(flag.toString()).isNotEmpty());
    assertThat(headings)
        .containsOnlyKeys(
            command.getCommandSpec().options().stream().map(OptionSpec::longestName).toList());
    assertThat(headings.values())
        .isSubsetOf(Stream.of(FlagGroup.values()).map(FlagGroup::heading).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "hubbub,--q,Set-up",
    "run,--seed,Set-up",
    "run,--prune,Reading a network file",
    "info,--encoding,Reading a network file",
    "sweep,--dt,Solver",
    "sweep,--duration,Solver",
    "record,--out,Output",
    "sweep,--vary,For this command"
  })
  void flagsAreWhereAReaderLooks(String name, String flag, String heading) {
    assertThat(headings(command(name))).containsEntry(flag, heading);
  }
}
