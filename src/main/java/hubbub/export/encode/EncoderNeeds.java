package hubbub.export.encode;

import hubbub.system.OperatingSystem;
import hubbub.text.Texts;
import java.util.Objects;

/** Why the H.264 encoder's native libraries may not load, in words. */
final class EncoderNeeds {
  private EncoderNeeds() {}

  static String explain(LinkageError failure) {
    return explain(failure, OperatingSystem.current(), System.getProperty("os.arch", ""));
  }

  static String explain(LinkageError failure, OperatingSystem system, String processor) {
    // The outer errors name only the class or the wrapper that could not be loaded.
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    String needs =
        "export.encoder-needs." + Texts.id(system) + (processor.equals("aarch64") ? "-arm" : "");
    return Texts.get(
        "export.no-encoder",
        Texts.get(needs),
        Objects.toString(cause.getMessage(), cause.toString()).lines().findFirst().orElse(""));
  }
}
