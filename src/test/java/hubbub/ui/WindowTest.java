package hubbub.ui;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.experiment.Experiment;
import hubbub.experiment.Preset;
import hubbub.ui.session.Session;
import hubbub.ui.shell.Shell;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** Opens the real window, paused at 1280×720, for each test, and fails on any unexpected error. */
public abstract class WindowTest {
  private static final long PATIENCE_SECONDS = Long.getLong("hubbub.test.patience", 90);

  private final List<Throwable> errors = new CopyOnWriteArrayList<>();
  protected final FxRobot robot = new FxRobot();
  @TempDir protected Path folder;
  protected Shell shell;
  protected Session session;

  protected Experiment experiment() {
    return Experiment.of(Preset.TWO_INFLUENCERS.scenario());
  }

  @BeforeEach
  protected void openWindow() throws Exception {
    System.setProperty("hubbub.home", folder.resolve("home").toString());
    System.setProperty("java.awt.headless", "true");
    System.setProperty("testfx.robot", "glass");
    FxToolkit.registerPrimaryStage();
    Platform.setImplicitExit(false);
    HubbubWindow window = new HubbubWindow(experiment());
    act(
        () -> {
          Stage stage = new Stage();
          shell = window.build(stage);
          session = shell.session();
          Thread.setDefaultUncaughtExceptionHandler((thread, error) -> errors.add(error));
          Thread.currentThread().setUncaughtExceptionHandler((thread, error) -> errors.add(error));
          stage.setX(0);
          stage.setY(0);
          stage.setWidth(1280);
          stage.setHeight(720);
          stage.show();
          stage.requestFocus();
        });
    await(() -> shell.stage().isFocused() && session.isSettled());
  }

  @AfterEach
  protected void closeWindow() {
    act(shell::close);
    await(() -> !shell.stage().isShowing());
    act(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));
    assertThat(errors).isEmpty();
  }

  /** Computes on the JavaFX thread. */
  protected static <T> T ask(Callable<T> question) {
    return WaitForAsyncUtils.waitForAsyncFx(TimeUnit.SECONDS.toMillis(PATIENCE_SECONDS), question);
  }

  protected static void act(Runnable action) {
    WaitForAsyncUtils.waitForAsyncFx(TimeUnit.SECONDS.toMillis(PATIENCE_SECONDS), action);
  }

  /** Waits for a condition, which is tested on the JavaFX thread. */
  protected void await(Callable<Boolean> condition) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (!ask(condition)) {
      assertThat(errors).isEmpty();
      assertThat(System.nanoTime()).as("the condition never held").isLessThan(deadline);
      WaitForAsyncUtils.sleep(10, TimeUnit.MILLISECONDS);
    }
  }

  /** Waits until a CSS selector or a text matches a visible node in any window. */
  protected <N extends Node> N find(String query) {
    await(() -> robot.lookup(query).match(Node::isVisible).tryQuery().isPresent());
    return ask(() -> robot.lookup(query).match(Node::isVisible).query());
  }

  protected void pressButton(String query) {
    act(this.<ButtonBase>find(query)::fire);
  }

  /** Waits for a label or a passing message, in any window, that holds these words. */
  protected void awaitLabel(String words) {
    await(
        () ->
            robot
                .lookup(
                    (Node node) ->
                        String.valueOf(
                                node instanceof Label label
                                    ? label.getText()
                                    : node.getAccessibleText())
                            .contains(words))
                .tryQuery()
                .isPresent());
  }

  protected void stepBy(long ticks) {
    act(() -> session.step(ticks));
    await(session::isSettled);
  }

  /** Chooses the menu item with this text, without waiting for a dialog that it opens. */
  protected void choose(String text) {
    MenuItem item =
        ask(
            () ->
                items(shell.menus().bar().getMenus())
                    .filter(each -> text.equals(each.getText()))
                    .findFirst()
                    .orElseThrow());
    Platform.runLater(item::fire);
    act(() -> {});
  }

  private static Stream<MenuItem> items(List<? extends MenuItem> items) {
    return items.stream()
        .flatMap(item -> item instanceof Menu menu ? items(menu.getItems()) : Stream.of(item));
  }
}
