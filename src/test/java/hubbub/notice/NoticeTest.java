package hubbub.notice;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.bytedeco.ffmpeg.global.avutil;
import org.junit.jupiter.api.Test;

class NoticeTest {
  @Test
  void theBuildWritesTheNotice() {
    assertThat(Notice.text().orElseThrow())
        .contains(
            "javafx-controls",
            "batik-svggen",
            "The Inter Project Authors",
            "Knuth",
            "Zachary",
            "Cisco")
        .contains(
            Library.ACCEPTED.stream().map(licence -> "\nThe licence " + licence + "\n").toList())
        .doesNotContain("junit", "jsvg", "\uFFFD");
  }

  // The POM is the same for FFmpeg's GPL build, so only the natives can tell.
  @Test
  void theEncoderIsTheLgplBuildAndItsPartsAreNamed() throws IOException {
    assertThat(avutil.avutil_license().getString()).startsWith("LGPL");
    List<String> parts =
        Pattern.compile("--enable-lib(\\S+)")
            .matcher(avutil.avutil_configuration().getString())
            .results()
            .map(match -> match.group(1))
            .toList();
    assertThat(parts).contains("openh264");
    assertThat(Files.readString(Path.of("packaging/licences/parts/ffmpeg.txt"))).contains(parts);
  }
}
