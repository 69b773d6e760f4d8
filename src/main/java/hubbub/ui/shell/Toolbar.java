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
import java.util.List;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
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
  private final Jobs jobs;
  private final MenuButton chooser = new MenuButton();
  private final HBox tools = new HBox(6);
  private final HBox bar;

  Toolbar(Session session, ObjectProperty<Tab> tab, Jobs jobs) {
    this.session = session;
    this.jobs = jobs;
    chooser.setId("chooser");
    chooser.setMnemonicParsing(false);
    chooser.textProperty().bind(session.openedProperty().map(now -> now.scenario().title()));
    Controls.explained(chooser, Texts.get("shell.chooser"));
    for (Preset preset : Preset.values()) {
      addNetwork(preset.title(), preset.description(), preset::scenario);
    }
    chooser.getItems().add(new SeparatorMenuItem());
    Segments<Tab> tabs =
        new Segments<>(
            List.of(Tab.values()),
            Tab::title,
            which -> Texts.get("shell.tab." + Texts.id(which) + ".explanation"),
            tab::set);
    tabs.show(tab.get());
    tab.addListener((property, before, now) -> tabs.show(now));
    Playback playback = new Playback(session);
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
            jobs.run(
                Texts.get("shell.opening", title),
                progress -> scenario.get(),
                made -> {
                  session.load(made);
                  session.playingProperty().set(true);
                }));
    chooser.getItems().add(item);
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
    ObservableValue<Double> speed = session.subjectProperty().map(now -> now.view().speed());
    Slider slider = new Slider(0, Playback.notches(), Playback.notch(speed.getValue()));
    slider.setId("speed");
    slider.setBlockIncrement(1);
    slider.setAccessibleText(Texts.get("shell.speed"));
    slider
        .valueProperty()
        .addListener(
            (property, before, now) -> {
              if (Math.round(now.floatValue()) != Playback.notch(speed.getValue())) {
                playback.setNotch(Math.round(now.floatValue()));
              }
            });
    speed.addListener(
        (property, before, now) -> {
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
    Label name = new Label(Texts.get("shell.speed"));
    name.setMinWidth(Label.USE_PREF_SIZE);
    HBox box =
        new HBox(8, name, Controls.explained(slider, Texts.get("shell.speed.explanation")), value);
    box.setAlignment(Pos.CENTER_LEFT);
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
