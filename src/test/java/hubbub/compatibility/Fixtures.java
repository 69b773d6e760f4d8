package hubbub.compatibility;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Finds what the releases wrote. Those files are never edited or written again. */
final class Fixtures {
  private Fixtures() {}

  static Path root() throws URISyntaxException {
    return Path.of(Fixtures.class.getResource("signatures").toURI()).getParent();
  }

  /** A folder's entries whose names begin so, in order. */
  static List<Path> in(Path folder, String prefix) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(each -> each.getFileName().toString().startsWith(prefix))
          .sorted()
          .toList();
    }
  }
}
