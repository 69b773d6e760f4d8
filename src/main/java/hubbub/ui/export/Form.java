package hubbub.ui.export;

import atlantafx.base.theme.Styles;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.Segments;
import hubbub.ui.shell.Shell;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.stage.Stage;

/**
 * Rows of labelled controls. A key such as {@code export.rate} names a control's words, its
 * explanation under {@code export.rate.explanation}, and its id, {@code export-rate}.
 */
final class Form {
  private final GridPane grid = new GridPane(12, 8);

  GridPane node() {
    return grid;
  }

  void add(String key, Node... controls) {
    Label label = label(key);
    label.setLabelFor(controls[0]);
    HBox row = row(controls);
    GridPane.setHgrow(row, Priority.ALWAYS);
    grid.addRow(grid.getRowCount(), label, row);
  }

  static HBox row(Node... nodes) {
    HBox row = new HBox(8, nodes);
    row.setAlignment(Pos.CENTER_LEFT);
    return row;
  }

  static Label label(String key) {
    Label label = new Label(Texts.get(key));
    label.setMinWidth(Label.USE_PREF_SIZE);
    return label;
  }

  static <C extends Control> C described(C control, String key) {
    control.setId(key.replace('.', '-'));
    control.setAccessibleText(Texts.get(key));
    return Controls.explained(control, Texts.get(key + ".explanation"));
  }

  static Button button(String key, Runnable action) {
    Button button = described(new Button(Texts.get(key)), key);
    button.setMinWidth(Button.USE_PREF_SIZE);
    button.setOnAction(event -> action.run());
    return button;
  }

  /** A field for a number that is judged together with the rest of its form. */
  static TextField digits(String key) {
    TextField field = described(new TextField(), key);
    field.setAlignment(Pos.CENTER_RIGHT);
    field.getStyleClass().add("number-field");
    return field;
  }

  /** The field's number, once checked. A refusal also marks the field. */
  static double read(TextField field, DoubleUnaryOperator check) {
    field.pseudoClassStateChanged(Styles.STATE_DANGER, true);
    double value = check.applyAsDouble(Numbers.parse(field.getText()));
    field.pseudoClassStateChanged(Styles.STATE_DANGER, false);
    return value;
  }

  /** Digits that read back as the same number, so that a script replays the same run. */
  static String exact(double value) {
    return Numbers.significant(value, 17);
  }

  static void onChange(Runnable action, ObservableValue<?>... values) {
    for (ObservableValue<?> value : values) {
      value.addListener((property, before, now) -> action.run());
    }
  }

  /** A window that, unlike a dialog, leaves the main one usable. */
  static Stage window(Shell shell, String titleKey, Parent content) {
    Stage stage = new Stage();
    stage.initOwner(shell.stage());
    stage.setTitle(Texts.get(titleKey));
    stage.setScene(new Scene(content));
    stage.getScene().getStylesheets().setAll(shell.stage().getScene().getStylesheets());
    stage.setOnShowing(event -> centre(stage, shell.stage(), content));
    return stage;
  }

  private static void centre(Stage stage, Stage owner, Parent content) {
    if (Double.isNaN(stage.getX())) {
      content.applyCss();
      double width = content.prefWidth(-1);
      stage.setX(Math.max(owner.getX(), owner.getX() + (owner.getWidth() - width) / 2));
      stage.setY(owner.getY() + (owner.getHeight() - content.prefHeight(width)) / 2);
    }
  }

  /** Joined buttons, named by {@code key.ID} and explained by {@code key.ID.explanation}. */
  static <E extends Enum<E>> Node segments(String key, ObjectProperty<E> choice) {
    Segments<E> segments =
        new Segments<>(
            List.of(choice.get().getDeclaringClass().getEnumConstants()),
            each -> Texts.get(key + "." + Texts.id(each)),
            each -> Texts.get(key + "." + Texts.id(each) + ".explanation"),
            choice::set);
    segments.show(choice.get());
    choice.addListener((property, before, now) -> segments.show(now));
    return segments.node();
  }
}
