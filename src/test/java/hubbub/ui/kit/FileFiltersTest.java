package hubbub.ui.kit;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.system.OperatingSystem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileFiltersTest {
  @ParameterizedTest
  @CsvSource({"LINUX,*", "MACOS,*.*", "WINDOWS,*.*"})
  void eachSystemSpellsAllFilesItsOwnWay(OperatingSystem system, String pattern) {
    assertThat(FileFilters.anyName(system)).isEqualTo(pattern);
  }
}
