package hubbub.ui.unsaved;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.export.encode.PngEncoder;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.util.WaitForAsyncUtils;

/** Kills the real program during a recording and a script edit, and starts it again. */
class KillTest {
  static final long PATIENCE_SECONDS = Long.getLong("hubbub.test.patience", 90);

  @TempDir Path folder;
  private final List<Process> started = new ArrayList<>();

  @AfterEach
  void endWhatIsLeft() throws InterruptedException {
    for (Process process : started) {
      process.destroyForcibly().waitFor();
    }
  }

  private Process start(String phase) throws IOException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-Dprism.order=sw",
                "-Dhubbub.home=" + folder.resolve("home"),
                "-Dhubbub.test.patience=" + PATIENCE_SECONDS,
                "-cp",
                System.getProperty("java.class.path"),
                ScriptedUser.class.getName(),
                phase,
                folder.toString())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("output.txt").toFile())
            .start();
    started.add(process);
    return process;
  }

  private String output() throws IOException {
    return Files.readString(folder.resolve("output.txt"));
  }

  private boolean isKept(String kind, String text) throws IOException {
    try (DirectoryStream<Path> all =
        Files.newDirectoryStream(folder.resolve("home/unsaved"), kind + "-*")) {
      for (Path each : all) {
        Path work = each.resolve("work.json");
        if (Files.exists(work) && Files.readString(work).contains(text)) {
          return true;
        }
      }
    }
    return false;
  }

  private List<String> frames(String name) throws IOException {
    List<String> frames = new ArrayList<>();
    for (int number = 1;
        Files.exists(folder.resolve(name).resolve(PngEncoder.name(number)));
        number++) {
      frames.add(
          UUID.nameUUIDFromBytes(
                  Files.readAllBytes(folder.resolve(name).resolve(PngEncoder.name(number))))
              .toString());
    }
    return frames;
  }

  @Test
  void theRecordingAndTheScriptGiveTheSameFramesAfterAKill() throws Exception {
    Process first = start("before");
    Path end = folder.resolve("end.txt");
    WaitForAsyncUtils.waitFor(
        3 * PATIENCE_SECONDS,
        TimeUnit.SECONDS,
        () ->
            !first.isAlive()
                || (Files.exists(end)
                    && isKept("recording", "\"to\": " + Files.readString(end))
                    && isKept("script", "\"1/\"")));
    assertThat(first.isAlive()).as(output()).isTrue();
    first.destroyForcibly().waitFor();

    Process second = start("after");
    assertThat(second.waitFor(3 * PATIENCE_SECONDS, TimeUnit.SECONDS)).isTrue();
    assertThat(second.exitValue()).as(output()).isZero();
    assertThat(folder.resolve("home/errors.log")).doesNotExist();
    for (String kind : List.of("recording", "script")) {
      assertThat(frames(kind + "-after"))
          .as(kind)
          .hasSizeGreaterThan(8)
          .doesNotHaveDuplicates()
          .isEqualTo(frames(kind + "-before"));
    }
  }
}
