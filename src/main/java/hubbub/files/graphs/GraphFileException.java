package hubbub.files.graphs;

import hubbub.text.BadInputException;
import hubbub.text.Texts;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A network file cannot be used. The message names the file, the line and the cause. */
public final class GraphFileException extends BadInputException {
  private static final long serialVersionUID = 1;

  private final @Nullable Setting setting;

  private final boolean overLimit;

  /** The place is a file or a part of one. Line 0 stands for the place as a whole. */
  public GraphFileException(
      String place, long line, String cause, @Nullable Setting setting, boolean overLimit) {
    super(
        line > 0
            ? Texts.get("reading.refused-at", place, line, cause)
            : Texts.get("reading.refused", place, cause));
    this.setting = setting;
    this.overLimit = overLimit;
  }

  /** Whether a limit on size or nesting was passed, which ends the search of an archive too. */
  public boolean isOverLimit() {
    return overLimit;
  }

  /** What the user might state to have the file read after all. */
  public Optional<Setting> setting() {
    return Optional.ofNullable(setting);
  }
}
