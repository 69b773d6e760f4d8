package hubbub.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.glass.ui.Application;
import hubbub.system.OperatingSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FinderFilesTest {
  @ParameterizedTest
  @CsvSource({"MACOS,true,true", "MACOS,false,false", "LINUX,true,false", "WINDOWS,true,false"})
  void onlyTheInstalledMacApplicationListens(
      OperatingSystem system, boolean installed, boolean listens) {
    assertThat(FinderFiles.areSent(system, installed)).isEqualTo(listens);
  }

  @Test
  void opensTheFileAndStillQuits(@TempDir Path folder) throws IOException {
    Path lesson = Files.createFile(folder.resolve("week 1.lesson"));
    List<Object> heard = new ArrayList<>();
    FinderFiles handler =
        new FinderFiles(
            new Application.EventHandler() {
              @Override
              public void handleQuitAction(Application application, long time) {
                heard.add("quit");
              }
            },
            heard::add);
    handler.handleOpenFilesAction(null, 0, new String[] {"hubbub.cli.Main", lesson.toString()});
    handler.handleQuitAction(null, 0);
    assertThat(heard).containsExactly(lesson, "quit");
  }
}
