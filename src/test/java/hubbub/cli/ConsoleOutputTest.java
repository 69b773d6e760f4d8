package hubbub.cli;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.system.OperatingSystem;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class ConsoleOutputTest {
  private static String shown(String text, String codePage) {
    ByteArrayOutputStream console = new ByteArrayOutputStream();
    ConsoleOutput.printing(console, Charset.forName(codePage)).print(text);
    return console.toString(Charset.forName(codePage));
  }

  @ParameterizedTest
  @CsvSource({
    "WINDOWS, cp850,      ,      Cp1252, IBM850",
    "WINDOWS, ms932,,MS932, windows-31j",
    "WINDOWS, cp65001,,Cp1252, UTF-8",
    "WINDOWS, cp99999,,Cp1252, US-ASCII",
    "WINDOWS,,,Cp1252, UTF-8",
    "WINDOWS,,cp437,Cp1252, IBM437",
    "WINDOWS,,Cp1252,Cp1252, UTF-8",
    "LINUX,ANSI_X3.4-1968,,ANSI_X3.4-1968, UTF-8",
    "MACOS,,US-ASCII,UTF-8, UTF-8"
  })
  void onlyAWindowsConsoleGetsItsCodePage(
      OperatingSystem system, String java17, String java19, String local, Charset expected) {
    Properties properties = new Properties();
    properties.setProperty("native.encoding", local);
    Optional.ofNullable(java17)
        .ifPresent(name -> properties.setProperty("sun.stdout.encoding", name));
    Optional.ofNullable(java19).ifPresent(name -> properties.setProperty("stdout.encoding", name));
    assertThat(ConsoleOutput.charset(system, "stdout", properties)).isEqualTo(expected);
    assertThat(ConsoleOutput.charset(system, "stderr", properties))
        .isEqualTo(StandardCharsets.UTF_8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "UTF-8|Λ γ ω λ₀ −1 ± Tönjes 😀",
        "IBM737|Λ γ ω λ0 -1 ± Tonjes ?",
        "IBM850|Lambda gamma omega lambda0 -1 ± Tönjes ?",
        "US-ASCII|Lambda gamma omega lambda0 -1 +/- Tonjes ?"
      })
  void spellsOutWhatTheCodePageLacks(String codePage, String expected) {
    assertThat(shown("Λ γ ω λ₀ −1 ± Tönjes 😀", codePage)).isEqualTo(expected);
  }

  @Test
  void noHelpLosesACharacter() {
    List<CommandLine> commands = HelpLayoutTest.commands().toList();
    assertThat(commands)
        .isNotEmpty()
        .allSatisfy(
            command -> {
              String help = command.getUsageMessage().replace("?", "");
              assertThat(shown(help, "US-ASCII")).doesNotContain("?");
            });
  }

  @Property(tries = 100, seed = "1")
  void anEncodingThatHasEveryCharacterKeepsTheText(@ForAll String text) {
    Assume.that(StandardCharsets.UTF_8.newEncoder().canEncode(text));
    assertThat(shown(text, "UTF-16BE")).isEqualTo(text);
  }
}
