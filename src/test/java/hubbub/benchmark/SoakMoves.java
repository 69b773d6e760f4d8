package hubbub.benchmark;

import static hubbub.benchmark.Windows.act;
import static hubbub.benchmark.Windows.ask;
import static hubbub.benchmark.Windows.await;

import hubbub.dynamics.Level;
import hubbub.dynamics.Ticks;
import hubbub.experiment.Change;
import hubbub.experiment.Example;
import hubbub.experiment.Experiment;
import hubbub.experiment.Preset;
import hubbub.experiment.Scenario;
import hubbub.files.scenario.ScenarioFile;
import hubbub.picture.Panel;
import hubbub.text.Texts;
import hubbub.ui.session.Session;
import hubbub.ui.shell.Shell;
import hubbub.ui.shell.Shortcuts;
import hubbub.ui.shell.Tab;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ListView;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCombination;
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
    TAB,
    VIEW,
    HUBS,
    UNDO,
    SAVE,
    SCRIPT,
    RECOVER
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
          "live.fit",
          "live.why.menu",
          "live.rim");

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
      case VIEW -> choose(any(List.of(Panel.values())).title());
      case HUBS -> searchHubs();
      case UNDO -> undo();
      case SAVE -> save();
      case SCRIPT -> script();
      case RECOVER -> recover();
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

  private void searchHubs() throws InterruptedException {
    choose(Texts.get("hubs.open.menu"));
    Thread.sleep(random.nextInt(4000));
    // Some networks are refused, and get no dialog.
    act(() -> lookUp("#hubs-close").ifPresent(close -> ((ButtonBase) close).fire()));
  }

  private void undo() throws InterruptedException {
    for (int step = random.nextInt(6); step >= 0; step--) {
      String keys = random.nextInt(3) == 0 ? "Shortcut+Shift+Z" : "Shortcut+Z";
      act(
          () ->
              Shortcuts.keyed(shell.menus().bar().getMenus())
                  .filter(item -> item.getAccelerator().equals(KeyCombination.valueOf(keys)))
                  .findFirst()
                  .orElseThrow()
                  .fire());
      Thread.sleep(random.nextInt(300));
    }
    await(() -> !session.isLoading());
  }

  /** Opens a file, drops its last change by a drag, and saves over it when asked. */
  private void save() throws InterruptedException {
    Path file = folder.resolve("saved.json");
    Scenario scenario =
        any(List.of(Example.values()))
            .scenario()
            .withSeed(random.nextInt())
            .plus(Ticks.of(1e6), new Change.Caption("The end"));
    ScenarioFile.write(file, Experiment.of(scenario));
    act(() -> shell.documents().open(file));
    await(() -> session.moment().scenario().equals(scenario));
    drag();
    await(() -> !session.moment().scenario().equals(scenario));
    choose(Texts.get("scenarios.save"));
    press("#scenarios-replace");
    await(() -> !ScenarioFile.read(file).scenario().equals(scenario));
  }

  private void script() throws InterruptedException {
    choose(Texts.get("export.menu.script"));
    MenuButton sources = (MenuButton) find("#export-script-new");
    act(sources.getItems().get(0)::fire);
    type("#export-cue-caption", "Caption " + random.nextInt());
    press("#export-cue-remove");
    press("#export-script-undo");
    press("#export-script-play");
  }

  private void recover() throws InterruptedException {
    choose(Texts.get("shell.unsaved.menu"));
    ListView<?> list = (ListView<?>) find("#shell-unsaved-list");
    act(() -> list.getSelectionModel().select(random.nextInt(Math.max(1, list.getItems().size()))));
    press("#shell-unsaved-recover");
    Thread.sleep(1000);
    act(
        () ->
            List.copyOf(Window.getWindows()).stream()
                .filter(window -> !window.equals(shell.stage()))
                .forEach(Window::hide));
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
            items(shell.menus().bar().getMenus())
                .filter(item -> text.equals(item.getText()))
                .findFirst()
                .orElseThrow()
                .fire());
  }

  private static Stream<MenuItem> items(List<? extends MenuItem> items) {
    return items.stream()
        .flatMap(item -> item instanceof Menu menu ? items(menu.getItems()) : Stream.of(item));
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
