package hubbub.export.encode;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.export.movie.FrameSize;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The encoder's libraries load once in a process, so this needs a process of its own. */
class FirstLoadTest {
  @TempDir Path folder;

  public static void main(String[] arguments) throws IOException {
    Thread.currentThread().interrupt();
    Mp4Encoder.open(Path.of(arguments[0]), FrameSize.parse("320x180"), 5, Quality.GOOD).close();
  }

  @Test
  void anInterruptDoesNotSpoilTheFirstLoad() throws IOException, InterruptedException {
    Path output = folder.resolve("output.txt");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dorg.bytedeco.javacpp.cachedir=" + folder.resolve("cache"),
                "-cp",
                System.getProperty("java.class.path"),
                FirstLoadTest.class.getName(),
                folder.resolve("first.mp4").toString())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    assertThat(process.waitFor()).as(Files.readString(output)).isZero();
    assertThat(folder.resolve("first.mp4")).isNotEmptyFile();
  }
}
