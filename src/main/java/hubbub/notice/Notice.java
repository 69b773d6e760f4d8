package hubbub.notice;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** The third-party notice that this build holds. */
public final class Notice {
  private Notice() {}

  /** Empty if Maven did not make this build, as in some editors. */
  public static Optional<String> text() {
    try (InputStream in = Notice.class.getResourceAsStream("/hubbub/THIRD-PARTY.txt")) {
      return in == null
          ? Optional.empty()
          : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
