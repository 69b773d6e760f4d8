package hubbub.ui.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.dynamics.Parameter;
import hubbub.files.Home;
import hubbub.files.Memory;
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
    Memory memory = new Memory(new Home(folder.resolve("home")));
    assertThat(memory.settings().dark()).isTrue();
    assertThat(memory.settings().width()).isEqualTo(1280);
    assertThat(memory.lastExperiment().orElseThrow().scenario().parameters().q()).isEqualTo(3);
  }

  @Test
  void anUnexpectedErrorIsLoggedAndTheWorkCanBeSaved() {
    Mishaps mishaps = new Mishaps(shell, new Home(folder));
    mishaps.uncaughtException(Thread.currentThread(), new IllegalStateException("the fault"));
    Node save = find("Save the experiment");
    assertThat(ask(save::isDisabled)).isFalse();
    assertThat(folder.resolve("errors.log")).content().contains("the fault", "LifecycleWindowTest");
  }
}
