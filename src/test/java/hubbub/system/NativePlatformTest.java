package hubbub.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NativePlatformTest {
  @ParameterizedTest
  @CsvSource({
    "LINUX,amd64,linux-x86_64",
    "LINUX,aarch64,linux-arm64",
    "WINDOWS,amd64,windows-x86_64",
    "MACOS,x86_64,macosx-x86_64",
    "MACOS,aarch64,macosx-arm64"
  })
  void namesAreThoseOfTheBuild(OperatingSystem system, String processor, String name)
      throws IOException {
    assertThat(NativePlatform.of(system, processor)).isEqualTo(name);
    assertThat(Files.readString(Path.of("pom.xml"))).contains("<native.platform>" + name + "<");
  }

  @Test
  @Timeout(120)
  void aJarForAnotherPlatformNamesTheRightOne(@TempDir Path folder) throws Exception {
    Files.writeString(
        Files.createDirectory(folder.resolve("META-INF")).resolve("MANIFEST.MF"),
        "Hubbub-Platform: other-x86_64\n");
    ProcessBuilder command =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                folder + File.pathSeparator + System.getProperty("java.class.path"),
                "hubbub.cli.Main")
            .redirectErrorStream(true);
    Process window = command.start();
    try {
      assertThat(window.waitFor()).isEqualTo(2);
      assertThat(new String(window.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
          .contains("other-x86_64", "hubbub-" + NativePlatform.current() + ".jar")
          .doesNotContain("\tat ");
    } finally {
      window.destroy();
    }
  }
}
