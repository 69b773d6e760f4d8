package hubbub.ui.unsaved;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.cli.Main;
import hubbub.dynamics.Ticks;
import hubbub.files.SafeFiles;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import hubbub.threads.Threads;
import hubbub.ui.shell.Shortcuts;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.stage.Window;
import org.testfx.util.WaitForAsyncUtils;

/**
 * Starts the real program, and uses its controls as {@link KillTest} needs before and after a kill.
 */
public final class ScriptedUser {
  private final Path folder;

  private ScriptedUser(Path folder) {
    this.folder = folder;
  }

  /** Takes "before" or "after", and a folder. */
  public static void main(String[] arguments) {
    ScriptedUser user = new ScriptedUser(Path.of(arguments[1]));
    Threads.start(
        "user",
        () -> {
          try {
            await(() -> lookUp("#record").isPresent());
            if (arguments[0].equals("before")) {
              user.beforeTheKill();
            } else {
              user.afterTheKill();
            }
          } catch (Exception | AssertionError failure) {
            failure.printStackTrace();
            System.exit(1);
          }
        });
    Main.main(new String[] {"--preset", "single-influencer"});
  }

  private void beforeTheKill() throws Exception {
    press("#play");
    choose("shell.restart.replay");
    await(
        () ->
            clock().startsWith("t = 0 ")
                && Thread.getAllStackTraces().keySet().stream()
                    .noneMatch(thread -> thread.getName().equals("hubbub-background")));
    choose("export.menu.script");
    type("#export-cue-caption", "Typed before the kill");
    type("#export-length", "1");
    press("#export-script-export");
    export("script-before");

    press("#record");
    await(() -> time() >= 10);
    choose("live.scramble");
    long scrambled = ask(ScriptedUser::time);
    await(() -> time() >= scrambled + 10);
    press("#play");
    await(() -> clock().contains("paused"));
    choose("export.menu.script");
    type("#export-length", "1/");

    // The recording goes on. The same stretch of the live run gives the frames to expect of it.
    choose("export.menu.past");
    type("#export-from", "0");
    TextField to = (TextField) find("#export-to");
    long end = Ticks.of(Numbers.parse(ask(to::getText)));
    export("recording-before");
    SafeFiles.writeText(folder.resolve("end.txt"), Long.toString(end));
  }

  private void afterTheKill() throws Exception {
    press(".notification-bar .button-bar .button");
    export("recording-after");
    TextField length = (TextField) find("#export-length");
    String typed = ask(length::getText);
    assertThat(typed).isEqualTo("1/");
    type("#export-length", "1");
    press("#export-script-export");
    export("script-after");
    choose("shell.quit");
  }

  private void export(String name) throws Exception {
    type("#export-size", "480x270");
    type("#export-rate", "10");
    Platform.runLater(
        () ->
            lookUp("#export-target")
                .orElseThrow()
                .getScene()
                .getRoot()
                .lookupAll(".toggle-button")
                .stream()
                .map(ToggleButton.class::cast)
                .filter(button -> button.getText().equals("PNG frames"))
                .forEach(ToggleButton::fire));
    type("#export-target", folder.resolve(name).toString());
    press("#export-export");
    await(
        () ->
            Files.exists(folder.resolve(name + "/frames.hubbub.json"))
                && lookUp(".rendering").isEmpty());
  }

  private static String clock() {
    return ((Label) lookUp("#clock").orElseThrow()).getText();
  }

  private static long time() {
    return Long.parseLong(clock().split(" ")[2]);
  }

  private static void choose(String key) throws Exception {
    MenuBar bar = (MenuBar) find(".menu-bar");
    MenuItem item =
        ask(
            () ->
                Shortcuts.keyed(bar.getMenus())
                    .filter(each -> each.getText().equals(Texts.get(key)))
                    .findFirst()
                    .orElseThrow());
    Platform.runLater(item::fire);
  }

  private static void press(String selector) throws Exception {
    Platform.runLater(((ButtonBase) find(selector))::fire);
  }

  private static void type(String selector, String text) throws Exception {
    TextField field = (TextField) find(selector);
    Platform.runLater(() -> field.setText(text));
  }

  private static Node find(String selector) throws Exception {
    await(() -> lookUp(selector).isPresent());
    return ask(() -> lookUp(selector).orElseThrow());
  }

  private static Optional<Node> lookUp(String selector) {
    return Window.getWindows().stream()
        .map(window -> window.getScene().lookup(selector))
        .filter(Objects::nonNull)
        .findFirst();
  }

  private static <T> T ask(Supplier<T> question) {
    return CompletableFuture.supplyAsync(question, Platform::runLater).join();
  }

  private static void await(Supplier<Boolean> condition) throws Exception {
    WaitForAsyncUtils.waitFor(
        KillTest.PATIENCE_SECONDS,
        TimeUnit.SECONDS,
        () -> {
          try {
            return ask(condition);
          } catch (IllegalStateException notYetStarted) {
            return false;
          }
        });
  }
}
