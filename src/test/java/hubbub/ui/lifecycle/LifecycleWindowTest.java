package hubbub.ui.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.dynamics.Parameter;
import hubbub.files.settings.SettingsFolder;
import hubbub.files.settings.SettingsStore;
import hubbub.picture.Theme;
import hubbub.ui.WindowTest;
import javafx.scene.Node;
import org.junit.jupiter.api.Test;

class LifecycleWindowTest extends WindowTest {
  @Test
  void closingRemembersTheWindowAndTheExperiment() {
    act(
        () -> {
          session.themeProperty().set(Theme.DARK);
          session.set(Parameter.Q, 3);
        });
    await(session::isSettled);
    act(shell::close);
    await(() -> !shell.stage().isShowing());
    SettingsStore memory = new SettingsStore(new SettingsFolder(folder.resolve("home")));
    assertThat(memory.settings().dark()).isTrue();
    assertThat(memory.settings().width()).isEqualTo(1280);
    assertThat(memory.lastExperiment().orElseThrow().scenario().parameters().q()).isEqualTo(3);
  }

  @Test
  void anUnexpectedErrorIsLoggedAndTheWorkCanBeSaved() {
    UncaughtErrors mishaps = new UncaughtErrors(shell, new SettingsFolder(folder));
    mishaps.uncaughtException(Thread.currentThread(), new IllegalStateException("the fault"));
    Node save = find("Save the experiment");
    assertThat(ask(save::isDisabled)).isFalse();
    assertThat(folder.resolve("errors.log")).content().contains("the fault", "LifecycleWindowTest");
  }
}
