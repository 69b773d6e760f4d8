package hubbub.files.settings;

import hubbub.experiment.Experiment;
import hubbub.files.SafeFiles;
import hubbub.files.scenario.ScenarioFile;
import hubbub.text.BadInputException;
import hubbub.text.Texts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Keeps the settings and the last experiment between launches. Unreadable files give defaults. */
public final class SettingsStore {
  /** A larger network would hold up the next start. */
  private static final int MOST_LINKS = 200_000;

  private final Path settings;
  private final Path experiment;
  private final SettingsFolder home;
  private final List<String> problems = new ArrayList<>();

  public SettingsStore(SettingsFolder home) {
    this.home = home;
    settings = home.folder().resolve("settings.json");
    experiment = home.folder().resolve("last.hubbub.json");
  }

  public SettingsFolder home() {
    return home;
  }

  /** Whether nothing has been kept yet, as at the first launch. */
  public boolean isEmpty() {
    return !Files.exists(settings) && !Files.exists(experiment);
  }

  public Settings settings() {
    return recall(settings, Settings::read).orElse(Settings.STANDARD);
  }

  public Optional<Experiment> lastExperiment() {
    return recall(experiment, ScenarioFile::read);
  }

  /** What could not be recalled, in words for the user. */
  public List<String> problems() {
    return List.copyOf(problems);
  }

  public void keep(Settings window, Experiment last) {
    try {
      Files.createDirectories(home.folder());
    } catch (IOException e) {
      throw SafeFiles.refusal(home.folder(), e);
    }
    window.write(settings);
    if (last.scenario().network().graph().linkCount() <= MOST_LINKS) {
      ScenarioFile.write(experiment, last);
    }
  }

  // An unreadable file may come from a newer release, so it is set aside and not overwritten.
  private <T> Optional<T> recall(Path file, Function<Path, T> reader) {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try {
      return Optional.of(reader.apply(file));
    } catch (BadInputException damaged) {
      Path aside = file.resolveSibling(file.getFileName() + ".unread");
      try {
        Files.move(file, aside, StandardCopyOption.REPLACE_EXISTING);
        problems.add(Texts.get("shell.set-aside", damaged.getMessage(), aside.getFileName()));
      } catch (IOException stuck) {
        problems.add(String.valueOf(damaged.getMessage()));
      }
      return Optional.empty();
    }
  }
}
