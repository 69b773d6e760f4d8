package hubbub.notice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NoticeWriterTest {
  @TempDir Path folder;

  @BeforeEach
  void additions() throws IOException {
    Files.createDirectory(folder.resolve("parts"));
    Files.writeString(
        Files.createDirectory(folder.resolve("texts")).resolve("Apache-2.0.txt"), "Common terms\n");
    Files.writeString(folder.resolve("introduction.txt"), "Introduction\n");
  }

  private Path jar(String name, Map<String, String> files) throws IOException {
    Path jar = folder.resolve(name);
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (Map.Entry<String, String> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue().getBytes(StandardCharsets.ISO_8859_1));
      }
    }
    return jar;
  }

  private String notice(List<Path> jars, String... libraries) throws IOException {
    return NoticeWriter.notice(
        Stream.of(libraries).map(Library::parse).toList(), jars, folder, "Credits for data");
  }

  @Test
  void keepsEveryJarsNoticeAndPrintsASharedTextOnce() throws IOException {
    List<Path> jars =
        List.of(
            jar(
                "a-1.jar",
                Map.of(
                    "META-INF/NOTICE",
                    "© First",
                    "META-INF/LICENSE",
                    "Common\r\n  terms",
                    "a/License.class",
                    "Code")),
            jar("b-2.jar", Map.of("META-INF/NOTICE", "Second notice")),
            jar("b-2-linux.jar", Map.of("b/fonts/licences/OFL.txt", "Font terms")));
    assertThat(notice(jars, "a|1|A||Apache-2.0", "b|2|B||Apache-2.0"))
        .contains("© First", "Second notice", "Font terms", "Credits for data")
        .containsOnlyOnce("Common")
        .doesNotContain("Code");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "GNU General Public License (GPL)",
        "GPL-2.0",
        "AGPL-3.0|SSPL-1.0",
        "Unknown license",
        ""
      })
  void refusesAStrongCopyleftOrAnUnknownLicence(String licences) {
    assertThatThrownBy(() -> notice(List.of(), "drawing|5.0|Drawing||" + licences))
        .hasMessageContainingAll("drawing 5.0", "Replace it");
  }

  @Test
  void takesTheAcceptedOneOfSeveralLicences() {
    assertThat(Library.parse("a|1|A||GPL-3.0|LGPL-3.0").licence()).isEqualTo("LGPL-3.0");
  }

  @Test
  void asksForACopyrightLineThatTheJarLacks() throws IOException {
    assertThatThrownBy(() -> notice(List.of(), "a|1|A||MIT")).hasMessageContaining("a.txt");
    Files.writeString(folder.resolve("parts/a.txt"), "Copyright A");
    assertThat(notice(List.of(), "a|1|A||MIT")).contains("Copyright A");
  }

  @Test
  void namesExactlyWhatIsShipped() throws IOException {
    assertThatThrownBy(() -> notice(List.of(Path.of("a-12.jar")), "a|1|A||Apache-2.0"))
        .hasMessageContaining("a-12.jar is missing");
    Files.writeString(folder.resolve("parts/gone.txt"), "");
    assertThatThrownBy(() -> notice(List.of())).hasMessageContainingAll("gone.txt", "not shipped");
  }
}
