package hubbub.files.unsaved;

import java.nio.file.Path;
import java.time.Instant;

/**
 * A piece of unsaved work that no running copy of Hubbub is working on.
 *
 * @param offered whether a launch has already offered it back
 */
public record KeptWork(Path folder, Kind kind, String title, Instant time, boolean offered) {
  public enum Kind {
    RUN,
    SCRIPT,
    RECORDING
  }
}
