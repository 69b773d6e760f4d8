package hubbub.ui.networks;

import hubbub.network.Generator;
import hubbub.network.Setting;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The choice of a generator and its settings. */
final class GeneratorForm {
  private final ComboBox<Generator> kind = new ComboBox<>();
  private final Map<Setting, Double> chosen = new HashMap<>();
  private final List<SettingRow> rows = new ArrayList<>();
  private final VBox column = new VBox(8);
  private final VBox box;
  private final Runnable changed;

  GeneratorForm(Runnable changed) {
    this.changed = changed;
    kind.setId("generator");
    kind.setAccessibleText(Texts.get("networks.new.kind"));
    Controls.explained(kind, Texts.get("networks.new.kind.tip"));
    kind.setConverter(Controls.naming(Generator::title));
    kind.getItems().setAll(Generator.values());
    kind.setValue(Generator.PARTITIONS);
    kind.setMaxWidth(Double.MAX_VALUE);
    kind.valueProperty().addListener((property, before, now) -> update());
    Label about = Controls.paragraph("", "hint");
    about.textProperty().bind(kind.valueProperty().map(Generator::description));
    column.setPadding(new Insets(4, 12, 4, 0));
    ScrollPane scroll = new ScrollPane(column);
    scroll.setFitToWidth(true);
    VBox.setVgrow(scroll, Priority.ALWAYS);
    box = new VBox(8, kind, about, scroll);
    box.getStyleClass().add("generator-form");
    arrangeRows();
  }

  Node node() {
    return box;
  }

  void focus() {
    kind.requestFocus();
  }

  Generator generator() {
    return kind.getValue();
  }

  Map<Setting, Double> values() {
    return Map.copyOf(chosen);
  }

  /** Whether every field holds a good value; those that do not say why. */
  boolean commit() {
    return List.copyOf(rows).stream().filter(row -> !row.commit()).toList().isEmpty();
  }

  private void set(Setting setting, double value) {
    if (value != chosen.getOrDefault(setting, setting.standard())) {
      chosen.put(setting, value);
      update();
    }
  }

  private void update() {
    arrangeRows();
    changed.run();
  }

  // Leading rows that stay are left alone, so that the one in use keeps the pointer and focus.
  private void arrangeRows() {
    List<Setting> settings = generator().settings(chosen);
    int kept = 0;
    while (kept < Math.min(rows.size(), settings.size())
        && rows.get(kept).setting().equals(settings.get(kept))) {
      kept++;
    }
    rows.subList(kept, rows.size()).clear();
    column.getChildren().remove(kept, column.getChildren().size());
    for (Setting setting : settings.subList(kept, settings.size())) {
      double value = chosen.getOrDefault(setting, setting.standard());
      SettingRow row = new SettingRow(setting, value, now -> set(setting, now));
      rows.add(row);
      column.getChildren().add(row.node());
    }
  }
}
