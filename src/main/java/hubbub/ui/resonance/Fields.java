package hubbub.ui.resonance;

import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.NumberField;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The form's controls. Each has an id, under which the bundle holds its name and tooltip. */
final class Fields {
  private Fields() {}

  static NumberField number(String id, DoubleConsumer check) {
    NumberField number = new NumberField(Texts.get("resonance." + id), 0, check);
    named(number.field(), id);
    return number;
  }

  static <T> ComboBox<T> choice(String id, List<T> choices, Function<T, String> name) {
    ComboBox<T> box = new ComboBox<>();
    box.getItems().setAll(choices);
    box.setConverter(Controls.naming(name));
    box.setValue(choices.get(0));
    return named(box, id);
  }

  private static <C extends Control> C named(C control, String id) {
    control.setId("sweep-" + id);
    control.setAccessibleText(Texts.get("resonance." + id));
    control.setMaxWidth(Double.MAX_VALUE);
    return Controls.explained(control, Texts.get("resonance." + id + ".tip"));
  }

  /** Controls side by side in equal widths, each under its name. */
  static Node row(Control... controls) {
    HBox row = new HBox(8);
    for (Control control : controls) {
      Label label = new Label(control.getAccessibleText());
      label.setLabelFor(control);
      label.getStyleClass().add("hint");
      VBox cell = new VBox(2, label, control);
      cell.setPrefWidth(0);
      cell.setMinWidth(0);
      HBox.setHgrow(cell, Priority.ALWAYS);
      row.getChildren().add(cell);
    }
    return row;
  }

  /** A row of numbers, with their problems beneath. */
  static Node numbers(List<NumberField> numbers) {
    VBox box = new VBox(row(numbers.stream().map(NumberField::field).toArray(Control[]::new)));
    numbers.forEach(number -> box.getChildren().add(number.problem()));
    return box;
  }

  /** Commits every field, so that each shows its own problem. */
  static boolean commit(List<NumberField> numbers) {
    return numbers.stream().filter(number -> !number.commit()).toList().isEmpty();
  }
}
