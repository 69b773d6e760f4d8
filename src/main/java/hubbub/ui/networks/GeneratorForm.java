package hubbub.ui.networks;

import hubbub.network.Generator;
import hubbub.network.Setting;
import hubbub.text.BadInputException;
import hubbub.text.Numbers;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.Form;
import hubbub.ui.kit.NumberField;
import hubbub.ui.kit.RangedNumber;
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
  private final ComboBox<Generator> kind =
      Controls.choice("networks.new.kind", List.of(Generator.values()), Generator::title);
  private final Map<Setting, Double> chosen = new HashMap<>();
  private final List<Row> rows = new ArrayList<>();
  private final VBox column = new VBox(8);
  private final VBox box;
  private final Runnable changed;

  private record Row(Setting setting, NumberField number) {}

  GeneratorForm(Runnable changed) {
    this.changed = changed;

    kind.setValue(Generator.PARTITIONS);
    kind.setMaxWidth(Double.MAX_VALUE);
    kind.valueProperty().subscribe((before, now) -> update());
    Label about = Controls.paragraph("", "hint");
    about.textProperty().bind(kind.valueProperty().map(Generator::description));
    column.setPadding(new Insets(4, 12, 4, 0));
    ScrollPane scroll = Controls.scrolling(column);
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
    return Form.commit(rows.stream().map(Row::number).toList());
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
    settings.subList(kept, settings.size()).forEach(this::addRow);
  }

  private void addRow(Setting setting) {
    RangedNumber control =
        new RangedNumber(
            setting.name(),
            setting.explanation(),
            new SettingScale(setting),
            chosen.getOrDefault(setting, setting.standard()),
            now -> set(setting, now));
    NumberField number = control.number();
    number
        .field()
        .textProperty()
        .subscribe(
            (before, text) -> {
              try {
                set(setting, setting.checked(Numbers.parse(text)));
              } catch (
                  BadInputException
                      unfinished) { // The field complains once the user has finished typing.
              }
            });
    Runnable nextSeed = () -> number.show((number.value() + 1) % (setting.most() + 1));
    rows.add(new Row(setting, number));
    column
        .getChildren()
        .add(
            control.inline(
                setting.equals(Generator.SEED)
                    ? Controls.wideButton("networks.new.another", nextSeed)
                    : null));
  }
}
