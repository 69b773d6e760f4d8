package hubbub.system;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OperatingSystemTest {
  @ParameterizedTest
  @CsvSource({"Mac OS X,MACOS", "Windows 11,WINDOWS", "Linux,LINUX", "FreeBSD,LINUX"})
  void knowsTheNamesThatJavaGives(String name, OperatingSystem system) {
    assertThat(OperatingSystem.named(name)).isEqualTo(system);
  }
}
