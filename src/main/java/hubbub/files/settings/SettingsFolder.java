package hubbub.files.settings;

import hubbub.system.OperatingSystem;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The folder where Hubbub keeps its settings, the last experiment and its log. */
public record SettingsFolder(Path folder) {
  private static final long LONGEST_LOG = 1 << 20;

  /** HUBBUB_HOME if it is set, or else the platform's place for settings. */
  public static SettingsFolder ofUser() {
    String chosen = System.getProperty("hubbub.home", System.getenv("HUBBUB_HOME"));
    if (chosen != null && !chosen.isBlank()) {
      return new SettingsFolder(Path.of(chosen));
    }
    return usual(
        OperatingSystem.current(), Path.of(System.getProperty("user.home", ".")), System::getenv);
  }

  static SettingsFolder usual(
      OperatingSystem system, Path user, Function<String, @Nullable String> environment) {
    if (system == OperatingSystem.MACOS) {
      return new SettingsFolder(user.resolve("Library/Application Support/Hubbub"));
    }
    String base =
        environment.apply(system == OperatingSystem.WINDOWS ? "APPDATA" : "XDG_CONFIG_HOME");
    return new SettingsFolder(
        (base == null || base.isBlank() ? user.resolve(".config") : Path.of(base))
            .resolve("hubbub"));
  }

  /** Appends a failure to the log, and gives the log's path unless that failed too. */
  public Optional<Path> log(Throwable failure) {
    Path log = folder.resolve("errors.log");
    StringWriter entry = new StringWriter().append(Instant.now().toString()).append(' ');
    failure.printStackTrace(new PrintWriter(entry, true));
    try {
      Files.createDirectories(folder);
      if (Files.exists(log) && Files.size(log) > LONGEST_LOG) {
        Files.move(log, folder.resolve("errors.old.log"), StandardCopyOption.REPLACE_EXISTING);
      }
      Files.writeString(log, entry + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
      return Optional.of(log);
    } catch (IOException unwritable) {
      return Optional.empty();
    }
  }
}
