package hubbub.files.settings;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.system.OperatingSystem;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsFolderTest {
  @ParameterizedTest
  @CsvSource({
    "LINUX,xdg/hubbub",
    "WINDOWS,roaming/hubbub",
    "MACOS,me/Library/Application Support/Hubbub"
  })
  void eachSystemHasItsUsualPlace(OperatingSystem system, Path place) {
    Map<String, String> environment = Map.of("APPDATA", "roaming", "XDG_CONFIG_HOME", "xdg");
    assertThat(SettingsFolder.usual(system, Path.of("me"), environment::get).folder())
        .isEqualTo(place);
  }
}
