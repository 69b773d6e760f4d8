package hubbub.ui.importing;

import hubbub.files.graphs.GraphFormat;
import hubbub.files.graphs.ReadOptions;
import hubbub.files.graphs.Setting;
import hubbub.text.BadInputException;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.Form;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** One chooser for each thing about a file that is detected, and could be detected wrongly. */
final class SettingsPane {
  private final String detect = Texts.get("importing.detect");
  private final Map<Setting, ComboBox<String>> choosers = new EnumMap<>(Setting.class);
  private final TitledPane pane;

  SettingsPane(Runnable changed) {
    Form form = new Form();
    form.node().setVgap(3);
    for (Setting setting : Setting.values()) {
      ComboBox<String> chooser = chooser(setting);
      chooser.valueProperty().subscribe((before, now) -> changed.run());
      form.add("importing.setting." + Texts.id(setting), chooser);
      choosers.put(setting, chooser);
    }
    pane =
        Controls.explained(
            new TitledPane(Texts.get("importing.settings"), form.node()),
            Texts.get("importing.settings.explanation"));
    pane.setAnimated(false);
  }

  static String name(Setting setting) {
    return Texts.get("importing.setting." + Texts.id(setting));
  }

  Node node() {
    return pane;
  }

  /** Throws {@link BadInputException} for a typed value that its setting does not take. */
  ReadOptions options() {
    Map<Setting, String> stated = new EnumMap<>(Setting.class);
    choosers.forEach(
        (setting, chooser) -> {
          String value = Objects.requireNonNullElse(chooser.getValue(), "").strip();
          if (!value.isEmpty() && !value.equals(detect)) {
            stated.put(setting, value);
          }
        });
    return new ReadOptions(stated);
  }

  /** Adds to the values on offer; those of an earlier reading stay. */
  void offer(Setting setting, List<String> values) {
    List<String> items = Objects.requireNonNull(choosers.get(setting)).getItems();
    items.addAll(values.stream().filter(value -> !items.contains(value)).toList());
  }

  void reveal(Setting setting) {
    pane.setExpanded(true);
    Objects.requireNonNull(choosers.get(setting)).requestFocus();
  }

  private ComboBox<String> chooser(Setting setting) {
    String id = Texts.id(setting);
    ComboBox<String> chooser =
        Controls.explained(new ComboBox<>(), Texts.get("importing.setting." + id + ".explanation"));
    chooser.setId("preview-" + id);
    chooser.setAccessibleText(name(setting));
    chooser.getItems().add(detect);
    chooser.getItems().addAll(setting == Setting.PART ? List.of() : setting.values(List.of()));
    chooser.setValue(detect);
    chooser.setEditable(setting.isOpen());
    if (!setting.isOpen()) {
      chooser.setConverter(
          Controls.naming(value -> value.equals(detect) ? value : title(setting, value)));
    }
    chooser.setPrefWidth(120);
    chooser.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(chooser, Priority.ALWAYS);
    return chooser;
  }

  private static String title(Setting setting, String value) {
    return setting == Setting.FORMAT
        ? GraphFormat.valueOf(value.toUpperCase(Locale.ROOT).replace('-', '_')).title()
        : Texts.get("importing.value." + value);
  }
}
