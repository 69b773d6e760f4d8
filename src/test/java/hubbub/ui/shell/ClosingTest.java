package hubbub.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.experiment.Example;
import hubbub.experiment.Experiment;
import hubbub.files.SafeFiles;
import hubbub.ui.WindowTest;
import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;

class ClosingTest extends WindowTest {
  @Override
  protected Experiment experiment() {
    return Experiment.of(Example.KARATE.scenario());
  }

  @Test
  void closingWaitsForEverySaveEvenOneBegunMeanwhile() {
    Semaphore allowed = new Semaphore(0);
    Path late = folder.resolve("late.txt");
    act(
        () ->
            shell
                .jobs()
                .save(
                    "first",
                    progress -> {
                      allowed.acquire();
                      return "";
                    },
                    done ->
                        shell
                            .documents()
                            .save(
                                late,
                                progress -> {
                                  allowed.acquire();
                                  SafeFiles.writeText(late, "kept");
                                  return "";
                                })));
    act(shell::close);
    allowed.release();
    awaitLabel("Saving late.txt");
    assertThat(ask(() -> shell.stage().isShowing())).isTrue();
    allowed.release();
    await(() -> !shell.stage().isShowing());
    assertThat(late).hasContent("kept");
  }

  @Test
  void aFailedSaveKeepsTheWindowOpen() {
    Path file = folder.resolve("gone/figure.txt");
    act(
        () -> {
          shell
              .documents()
              .save(
                  file,
                  progress -> {
                    SafeFiles.writeText(file, "lost");
                    return "";
                  });
          shell.close();
        });
    assertThat(ask(this.<Label>find(".question")::getText))
        .contains("figure.txt", "its folder does not exist");
    pressButton("#shell-closing-stay");
    stepBy(10);
    assertThat(ask(() -> shell.stage().isShowing())).isTrue();
  }

  @Test
  void aHookThatThrowsDoesNotStopTheOthersOrTheClosing() {
    act(
        () ->
            shell
                .closing()
                .waitFor(
                    () -> {
                      throw new IllegalStateException("the fault");
                    }));
    act(shell::close);
    awaitLabel("the fault");
    assertThat(folder.resolve("home/settings.json")).exists();
    pressButton("#shell-closing-anyway");
    await(() -> !shell.stage().isShowing());
  }
}
