package hubbub.ui.unsaved;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.ui.WindowTest;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Work that version 1 of the format left behind. */
class RecoveryTest extends WindowTest {
  private static final Path FIXTURE = Path.of("src/test/resources/unsaved/version-1");

  @BeforeEach
  @Override
  protected void openWindow() throws Exception {
    for (String name : List.of("run-1", "script-1", "recording-1")) {
      Path copy = Files.createDirectories(folder.resolve("home/unsaved").resolve(name));
      Files.write(copy.resolve(".lock"), new byte[1]);
      try (DirectoryStream<Path> files = Files.newDirectoryStream(FIXTURE.resolve(name))) {
        for (Path file : files) {
          Files.copy(file, copy.resolve(file.getFileName()));
        }
      }
    }
    super.openWindow();
  }

  private List<String> captions() {
    return robot.lookup("#export-cue-caption").queryAllAs(TextField.class).stream()
        .map(TextField::getText)
        .toList();
  }

  @Test
  void allThreeKindsComeBack() {
    pressButton("Recover");
    // 42,747 ticks at 80 time units and 30 frames a second.
    awaitLabel("321 frames");
    pressButton("Cancel");
    await(
        () ->
            session.moment().caption().startsWith("Weak noise in the hubs")
                && session.parameters().q() == 10);
    assertThat(ask(this::captions)).contains(" typed");
  }

  @Test
  void aDamagedPieceIsNamedAndTheOthersComeBack() throws IOException {
    Files.writeString(folder.resolve("home/unsaved/run-1/work.json"), "{");
    pressButton("Recover");
    awaitLabel("work.json, line 1");
    pressButton("Cancel");
    await(() -> captions().contains(" typed"));
  }
}
