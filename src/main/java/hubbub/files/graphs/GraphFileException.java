package hubbub.files.graphs;

import hubbub.text.BadInputException;
import hubbub.text.Texts;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A network file cannot be used. The message names the file, the line and the cause. */
public final class GraphFileException extends BadInputException {
  private static final long serialVersionUID = 1;

  private final @Nullable Setting setting;

  /** Line 0 stands for the file as a whole. */
  public GraphFileException(Path file, long line, String cause, @Nullable Setting setting) {
    super(
        line > 0
            ? Texts.get("reading.refused-at", file, line, cause)
            : Texts.get("reading.refused", file, cause));
    this.setting = setting;
  }

  /** What the user might state to have the file read after all. */
  public Optional<Setting> setting() {
    return Optional.ofNullable(setting);
  }
}
