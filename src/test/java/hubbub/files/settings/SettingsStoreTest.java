package hubbub.files.settings;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.experiment.Experiment;
import hubbub.experiment.Preset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsStoreTest {
  @TempDir Path folder;

  @Test
  void opensVersionOne() {
    assertThat(Settings.read(Path.of("src/test/resources/settings/version-1.json")))
        .isEqualTo(
            new Settings(
                1400,
                800,
                false,
                true,
                List.of(Path.of("talk.hubbub.json")),
                Optional.empty(),
                Optional.empty()));
  }

  @Test
  void opensVersionTwo() {
    assertThat(Settings.read(Path.of("src/test/resources/settings/version-2.json")))
        .isEqualTo(
            new Settings(
                1400,
                800,
                false,
                true,
                List.of(Path.of("talk.hubbub.json")),
                Optional.of(Path.of("talks")),
                Optional.of(Path.of("movies"))));
  }

  @Test
  void recallsWhatItKept() {
    SettingsFolder home = new SettingsFolder(folder.resolve("new/home"));
    Settings settings =
        new Settings(
            1300,
            750,
            true,
            true,
            List.of(Path.of("a b.csv")),
            Optional.of(Path.of("talks")),
            Optional.of(Path.of("movies")));
    Experiment last = Experiment.of(Preset.THREE_INFLUENCERS.scenario().withSeed(7));
    new SettingsStore(home).keep(settings, last);
    assertThat(new SettingsStore(home).settings()).isEqualTo(settings);
    assertThat(new SettingsStore(home).lastExperiment()).contains(last);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "{", "[]", "\0\0\0", "{\"format\": \"hubbub-settings\", \"version\": 99}"})
  void setsADamagedFileAsideAndSaysSo(String damage) throws IOException {
    Files.writeString(folder.resolve("settings.json"), damage);
    Files.writeString(folder.resolve("last.hubbub.json"), damage);
    SettingsStore store = new SettingsStore(new SettingsFolder(folder));
    assertThat(store.settings()).isEqualTo(Settings.STANDARD);
    assertThat(store.lastExperiment()).isEmpty();
    assertThat(store.problems()).hasSize(2).first().asString().contains("settings.json");
    assertThat(folder.resolve("settings.json.unread")).hasContent(damage);
  }
}
