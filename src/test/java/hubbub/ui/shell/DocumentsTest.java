package hubbub.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "talk,talk.json",
    "talk v1.2,talk v1.2.json",
    "talk.JSON,talk.JSON",
    "talk.gif,talk.gif",
    "old,old-2.json",
    "old.json,old.json"
  })
  void aNameGetsItsEndingAndReplacesNothingUnasked(String typed, String saved) throws IOException {
    Files.createFile(folder.resolve("old.json"));
    assertThat(Documents.withEnding(folder.resolve(typed), ".json", ".gif", "")).hasFileName(saved);
  }
}
