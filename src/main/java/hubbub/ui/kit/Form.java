package hubbub.ui.kit;

import atlantafx.base.theme.Styles;
import hubbub.text.Numbers;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Rows of labelled controls, and the fields that go into them. */
public final class Form {
  private final GridPane grid = new GridPane(12, 8);

  public GridPane node() {
    return grid;
  }

  public void add(String key, Node... controls) {
    Label label = Controls.label(key);
    label.setLabelFor(controls[0]);
    HBox row = Controls.row(controls);
    GridPane.setHgrow(row, Priority.ALWAYS);
    grid.addRow(grid.getRowCount(), label, row);
  }

  /** Controls side by side in equal widths, each under its name. */
  public static Node captioned(Control... controls) {
    HBox row = new HBox(8);
    for (Control control : controls) {
      Label label = new Label(control.getAccessibleText());
      label.setLabelFor(control);
      label.getStyleClass().add("hint");
      control.setMaxWidth(Double.MAX_VALUE);
      VBox cell = new VBox(2, label, control);
      cell.setPrefWidth(0);
      cell.setMinWidth(0);
      HBox.setHgrow(cell, Priority.ALWAYS);
      row.getChildren().add(cell);
    }
    return row;
  }

  /** A row of numbers, with their problems beneath. */
  public static Node captioned(List<NumberField> numbers) {
    VBox box =
        new VBox(captioned(numbers.stream().map(NumberField::field).toArray(Control[]::new)));
    numbers.forEach(number -> box.getChildren().add(number.problem()));
    return box;
  }

  /** Commits every field, so that each shows its own problem, and says whether all are good. */
  public static boolean commit(List<NumberField> numbers) {
    return numbers.stream().filter(number -> !number.commit()).toList().isEmpty();
  }

  /** A field for a number that is judged together with the rest of its form. */
  public static TextField digits(String key) {
    TextField field = Controls.described(new TextField(), key);
    field.getStyleClass().add("number-field");
    return field;
  }

  /** The field's number, once checked. A refusal also marks the field. */
  public static double read(TextField field, DoubleUnaryOperator check) {
    field.pseudoClassStateChanged(Styles.STATE_DANGER, true);
    double value = check.applyAsDouble(Numbers.parse(field.getText()));
    field.pseudoClassStateChanged(Styles.STATE_DANGER, false);
    return value;
  }

  /** Digits that read back as the same number, so that a script replays the same run. */
  public static String exact(double value) {
    return Numbers.significant(value, 17);
  }

  /** Joined buttons, named by {@code key.ID} and explained by {@code key.ID.explanation}. */
  public static <E extends Enum<E>> Node segments(String key, ObjectProperty<E> choice) {
    Segments<E> segments = Segments.of(key, choice.get().getDeclaringClass(), choice::set);
    choice.subscribe(segments::show);
    return segments.node();
  }
}
