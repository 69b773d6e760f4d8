package hubbub.ui.kit;

import atlantafx.base.theme.Styles;
import hubbub.text.BadInputException;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import java.util.function.DoubleConsumer;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/**
 * A field that takes 0.5, 0,5 or 10/18, with a line for what is wrong with it. Enter or leaving the
 * field commits it, and Escape puts the last good value back.
 */
public final class NumberField {
  private final TextField field = new TextField();
  private final Label problem = Controls.paragraph("", "problem");
  private final DoubleConsumer committed;
  private double value;
  private String shown = "";

  /** The consumer refuses a value by throwing {@link BadInputException}. */
  public NumberField(String name, double initial, DoubleConsumer committed) {
    this.committed = committed;
    field.setAccessibleText(name);

    field.getStyleClass().add("number-field");
    field
        .focusedProperty()
        .subscribe(
            (before, focused) -> {
              if (!focused) {
                commit();
              }
            });
    field.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
    show(initial);
  }

  /** A field that a key names and explains. */
  public static NumberField of(String key, double initial, DoubleConsumer committed) {
    NumberField number = new NumberField(Texts.get(key), initial, committed);
    Controls.described(number.field, key);
    return number;
  }

  public TextField field() {
    return field;
  }

  /** Place it near the field; it takes room only while there is a problem. */
  public Label problem() {
    return problem;
  }

  /** The last good value. */
  public double value() {
    return value;
  }

  /** Shows a value from elsewhere, without reporting it. */
  public void show(double other) {
    value = other;
    shown =
        Math.abs(other) >= 100
            ? Numbers.significant(Math.rint(100 * other) / 100, 15)
            : Numbers.significant(other, 4);
    field.setText(shown);
    complain("");
  }

  /** Commits what was typed, and says whether the field now holds a good value. */
  public boolean commit() {
    try {
      if (!field.getText().equals(shown)) {
        double typed = Numbers.parse(field.getText());
        committed.accept(typed);
        show(typed);
      }
      complain("");
      return true;
    } catch (BadInputException refusal) {
      complain(String.valueOf(refusal.getMessage()));
      return false;
    }
  }

  private void pressed(KeyEvent event) {
    if (event.getCode() == KeyCode.ENTER) {
      if (!commit()) {
        event.consume();
      }
      field.selectAll();
    } else if (event.getCode() == KeyCode.ESCAPE && !field.getText().equals(shown)) {
      show(value);
      event.consume();
    }
  }

  private void complain(String text) {
    problem.setText(text);
    field.pseudoClassStateChanged(Styles.STATE_DANGER, !text.isEmpty());
  }
}
