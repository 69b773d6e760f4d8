package hubbub.files;

import hubbub.text.BadInputException;
import hubbub.text.Texts;
import java.io.IOException;
import java.nio.file.Path;

/** A finished file could not take the place that it was meant for, and has another name instead. */
public final class KeptElsewhereException extends BadInputException {
  private static final long serialVersionUID = 1;
  private final String kept;

  public KeptElsewhereException(Path wanted, Path kept, IOException cause) {
    super(Texts.get("core.kept-elsewhere", wanted, SafeFiles.cause(cause), kept), cause);
    this.kept = kept.toString();
  }

  public Path kept() {
    return Path.of(kept);
  }
}
