package hubbub.ui.shell;

import atlantafx.base.theme.Styles;
import hubbub.experiment.Preset;
import hubbub.experiment.Scenario;
import hubbub.picture.Theme;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.Segments;
import hubbub.ui.session.Session;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.SplitMenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The network chooser, the playback controls and the tabs. */
public final class Toolbar {
  private final Session session;
  private final Shell shell;
  private final MenuButton chooser = new MenuButton();
  private final HBox tools = new HBox(6);
  private final HBox bar;

  Toolbar(Shell shell) {
    this.shell = shell;
    session = shell.session();
    chooser.setId("chooser");
    chooser.setMnemonicParsing(false);
    chooser.textProperty().bind(session.openedProperty().map(now -> now.scenario().title()));
    Controls.explained(chooser, Texts.get("shell.chooser"));
    for (Preset preset : Preset.values()) {
      addNetwork(preset.title(), preset.description(), preset::scenario);
    }
    chooser.getItems().add(new SeparatorMenuItem());
    Segments<Tab> tabs = Segments.of("shell.tab", Tab.class, shell.tabProperty()::set);
    shell.tabProperty().subscribe(tabs::show);
    Playback playback = new Playback(shell);
    tools.setAlignment(Pos.CENTER_LEFT);
    bar = new HBox(6, chooser, play(playback), step(playback), restart(playback));
    bar.getChildren().addAll(speed(playback), tools, Controls.spacer(), tabs.node(), themeButton());
    bar.setId("toolbar");
    bar.setAlignment(Pos.CENTER_LEFT);
  }

  Node node() {
    return bar;
  }

  /** Adds a control after the playback controls. */
  public void add(Node tool) {
    tools.getChildren().add(tool);
  }

  /** Adds to the chooser a scenario that is made, off the JavaFX thread, when it is chosen. */
  public void addNetwork(String title, String description, Supplier<Scenario> scenario) {
    Label about = new Label(description);
    about.getStyleClass().add("hint");
    CustomMenuItem item = new CustomMenuItem(new VBox(new Label(title), about));
    item.setText(title);
    item.setOnAction(
        event ->
            shell.run(Texts.get("shell.opening", title), progress -> scenario.get(), this::play));
    chooser.getItems().add(item);
  }

  // The tab stays, as sweeps and comparisons follow the live network.
  private void play(Scenario scenario) {
    session.load(scenario);
    session.playingProperty().set(true);
  }

  private Node play(Playback playback) {
    Button play =
        Controls.iconButton(Feather.PLAY, Texts.get("shell.play.explanation"), playback::toggle);
    play.setId("play");
    play.getStyleClass().remove(Styles.FLAT);
    play.getStyleClass().add(Styles.ACCENT);
    play.graphicProperty()
        .bind(session.playingProperty().map(on -> new FontIcon(on ? Feather.PAUSE : Feather.PLAY)));
    return play;
  }

  private static Node step(Playback playback) {
    Button step =
        Controls.iconButton(
            Feather.SKIP_FORWARD, Texts.get("shell.step.explanation"), playback::step);
    step.setId("step");
    step.getStyleClass().remove(Styles.FLAT);
    return step;
  }

  private static Node restart(Playback playback) {
    SplitMenuButton restart = new SplitMenuButton();
    restart.setId("restart");
    restart.setText(Texts.get("shell.restart"));
    restart.setGraphic(new FontIcon(Feather.ROTATE_CCW));
    restart.setOnAction(event -> playback.restart());
    restart.getItems().addAll(playback.restartItems());
    restart.setMinWidth(Button.USE_PREF_SIZE);
    return Controls.explained(restart, Texts.get("shell.restart.explanation"));
  }

  private Node speed(Playback playback) {
    ObservableValue<Double> speed = session.watch(now -> now.view().speed());
    Slider slider = new Slider(0, Playback.notches(), Playback.notch(speed.getValue()));

    slider.setBlockIncrement(1);

    slider
        .valueProperty()
        .subscribe(
            (before, now) -> {
              if (Math.round(now.floatValue()) != Playback.notch(speed.getValue())) {
                playback.setNotch(Math.round(now.floatValue()));
              }
            });
    speed.subscribe(
        (before, now) -> {
          if (!slider.isValueChanging()) {
            slider.setValue(Playback.notch(now));
          }
        });
    Label value = new Label();
    value.setMinWidth(52);
    value
        .textProperty()
        .bind(
            speed.map(
                now ->
                    now.isInfinite()
                        ? Texts.get("shell.flat-out")
                        : Texts.get("shell.per-second", Numbers.brief(now))));
    HBox box =
        Controls.row(
            Controls.label("shell.speed"), Controls.described(slider, "shell.speed"), value);
    box.getStyleClass().add("speed");
    return box;
  }

  private Node themeButton() {
    Button button =
        Controls.iconButton(
            Feather.MOON, Texts.get("shell.theme.explanation"), () -> Look.toggle(session));
    button.setId("theme");
    button
        .graphicProperty()
        .bind(
            session
                .themeProperty()
                .map(now -> new FontIcon(now == Theme.DARK ? Feather.SUN : Feather.MOON)));
    return button;
  }
}
