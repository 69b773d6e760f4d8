package hubbub.export.encode;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.cli.Main;
import hubbub.system.OperatingSystem;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncoderNeedsTest {
  @ParameterizedTest
  @CsvSource({
    "LINUX,amd64,glibc 2.35",
    "LINUX,aarch64,libva and libdrm",
    "MACOS,x86_64,macOS 13",
    "MACOS,aarch64,macOS 14",
    "WINDOWS,amd64,x86-64",
    "WINDOWS,aarch64,not for ARM"
  })
  void namesTheNeedTheCauseAndTheWayOut(OperatingSystem system, String processor, String need) {
    LinkageError failure =
        new LinkageError("no jniavutil", new UnsatisfiedLinkError("libva.so.2 is missing"));
    assertThat(EncoderNeeds.explain(failure, system, processor))
        .contains(need, "libva.so.2 is missing", "GIF or PNG frames");
  }

  private static Process record(Path movie) throws IOException {
    String withoutNatives =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> !entry.matches(".*ffmpeg-[\\d.-]+-[a-z]+-\\w+\\.jar"))
            .collect(Collectors.joining(File.pathSeparator));
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            withoutNatives,
            Main.class.getName(),
            "record",
            "--seconds",
            "0.1",
            "--size",
            "320x180",
            "--out",
            movie.toString())
        .redirectErrorStream(true)
        .start();
  }

  @Test
  @Timeout(180)
  void withoutTheNativesOnlyMp4IsRefused(@TempDir Path folder) throws Exception {
    Process refused = record(folder.resolve("movie.mp4"));
    assertThat(new String(refused.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains("does not load", "GIF or PNG frames")
        .doesNotContain("\tat ");
    assertThat(refused.waitFor()).isEqualTo(2);
    assertThat(folder).isEmptyDirectory();
    assertThat(record(folder.resolve("movie.gif")).waitFor()).isZero();
    assertThat(folder.resolve("movie.gif")).isNotEmptyFile();
  }
}
