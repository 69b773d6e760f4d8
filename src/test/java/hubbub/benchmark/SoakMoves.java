package hubbub.benchmark;

import static hubbub.benchmark.Windows.act;
import static hubbub.benchmark.Windows.ask;
import static hubbub.benchmark.Windows.await;

import hubbub.dynamics.Level;
import hubbub.experiment.Change;
import hubbub.experiment.Preset;
import hubbub.experiment.Scenario;
import hubbub.text.Texts;
import hubbub.ui.session.Session;
import hubbub.ui.shell.Shell;
import hubbub.ui.shell.Tab;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.stage.Window;

/** The things that a restless user does to the window. */
final class SoakMoves {
  enum Move {
    PRESET,
    DRAG,
    SWEEP,
    RECORD,
    REWIND,
    LEVEL,
    MENU,
    TAB
  }

  private static final List<String> MENU_KEYS =
      List.of(
          "shell.theme",
          "shell.restart.new",
          "live.next-style",
          "live.next-partition",
          "live.scramble",
          "live.turning",
          "live.zoom-in",
          "live.fit");

  private final Random random = new Random(1);
  private final Shell shell;
  private final Session session;
  private final Path folder;
  private int movies;

  SoakMoves(Shell shell, Path folder) {
    this.shell = shell;
    this.session = shell.session();
    this.folder = folder;
  }

  Move next() throws InterruptedException {
    Move move = any(List.of(Move.values()));
    act(
        () -> {
          shell.tabProperty().set(Tab.LIVE);
          session.playingProperty().set(true);
        });
    switch (move) {
      case PRESET -> load(any(List.of(Preset.values())).scenario());
      case DRAG -> drag();
      case SWEEP -> sweep();
      case RECORD -> record();
      case REWIND ->
          act(() -> session.seek((long) (session.moment().tick() * random.nextDouble())));
      case LEVEL -> act(() -> session.apply(new Change.SetLevel(any(List.of(Level.values())))));
      case MENU -> choose(Texts.get(any(MENU_KEYS)));
      case TAB -> act(() -> shell.tabProperty().set(any(List.of(Tab.values()))));
    }
    Thread.sleep(200 + random.nextInt(1500));
    return move;
  }

  void load(Scenario scenario) throws InterruptedException {
    act(() -> session.load(scenario));
    await(session::isSettled);
  }

  private void drag() throws InterruptedException {
    Slider slider = (Slider) find(any(List.of(".q", ".lambda", ".gap")) + " .slider");
    double from = ask(slider::getValue);
    double to = random.nextDouble();
    for (int step = 1; step <= 50; step++) {
      double position = from + (to - from) * step / 50;
      act(() -> slider.setValue(position));
      Thread.sleep(16);
    }
  }

  private void sweep() throws InterruptedException {
    act(() -> shell.tabProperty().set(Tab.RESONANCE));
    press("#resonance-run");
    Thread.sleep(random.nextInt(4000));
    act(() -> lookUp("#resonance-stop").ifPresent(stop -> ((ButtonBase) stop).fire()));
  }

  private void record() throws InterruptedException {
    press("#record");
    long start = ask(() -> session.moment().tick());
    drag();
    await(() -> session.moment().tick() != start);
    press("#record");
    String name = ++movies + any(List.of(".mp4", ".gif"));
    type("#export-size", "640x360");
    type("#export-target", folder.resolve(name).toString());
    press("#export-export");
    await(() -> Files.exists(folder.resolve(name + ".hubbub.json")));
  }

  private void choose(String text) {
    act(
        () ->
            shell.menus().bar().getMenus().stream()
                .flatMap(menu -> menu.getItems().stream())
                .filter(item -> text.equals(item.getText()))
                .findFirst()
                .orElseThrow()
                .fire());
  }

  private void press(String selector) throws InterruptedException {
    act(((ButtonBase) find(selector))::fire);
  }

  private void type(String selector, String text) throws InterruptedException {
    TextField field = (TextField) find(selector);
    act(() -> field.setText(text));
  }

  private static Node find(String selector) throws InterruptedException {
    await(() -> lookUp(selector).isPresent());
    return ask(() -> lookUp(selector).orElseThrow());
  }

  private static Optional<Node> lookUp(String selector) {
    return Window.getWindows().stream()
        .map(window -> window.getScene().lookup(selector))
        .filter(Objects::nonNull)
        .findFirst();
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
