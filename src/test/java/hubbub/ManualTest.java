package hubbub;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The manual's links lead somewhere, and it shows each of its pictures once. */
class ManualTest {
  private static final Pattern LINK = Pattern.compile("]\\((?!http)([^)#]*)#?([^)]*)\\)");

  private record Link(Path page, Path target, String heading) {}

  private static List<Path> filesIn(String folder) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(folder))) {
      return files.filter(Files::isRegularFile).toList();
    }
  }

  private static List<Link> links() throws IOException {
    List<Path> pages = new ArrayList<>(filesIn("docs"));
    pages.removeIf(page -> !page.toString().endsWith(".md"));
    pages.add(Path.of("README.md"));
    List<Link> links = new ArrayList<>();
    for (Path page : pages) {
      for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        links.add(new Link(page, target.normalize(), link.group(2)));
      }
    }
    return links;
  }

  private static Stream<String> headings(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(line -> line.replaceAll("^#+ |[^\\p{L}\\d -]", "").replace(' ', '-'))
        .map(heading -> heading.toLowerCase(Locale.ROOT));
  }

  @Test
  void everyLinkLeadsToAFileAndItsHeading() throws IOException {
    assertThat(links())
        .isNotEmpty()
        .allSatisfy(
            link -> {
              assertThat(link.target()).exists();
              if (!link.heading().isEmpty()) {
                assertThat(headings(link.target())).contains(link.heading());
              }
            });
  }

  @Test
  void everyPictureIsShownOnce() throws IOException {
    assertThat(links().stream().map(Link::target).filter(file -> file.startsWith("docs/images")))
        .containsExactlyInAnyOrderElementsOf(filesIn("docs/images"));
  }
}
