package hubbub.ui.theory;

import atlantafx.base.theme.Styles;
import hubbub.dynamics.Parameters;
import hubbub.experiment.Conversion;
import hubbub.text.BadInputException;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import hubbub.theory.Laboratory;
import hubbub.theory.Laboratory.Quantity;
import hubbub.ui.kit.Controls;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.controlsfx.validation.ValidationMessage;
import org.controlsfx.validation.ValidationResult;
import org.controlsfx.validation.ValidationSupport;

/** Fields for the laboratory's quantities, converted at every keystroke. */
final class ConverterForm {
  private static final int MOST_PROBLEMS = 3;

  private final Map<Quantity, TextField> fields = new EnumMap<>(Quantity.class);
  private final ObjectProperty<Optional<Conversion>> usable =
      new SimpleObjectProperty<>(Optional.empty());
  private final Map<Quantity, Double> values = new EnumMap<>(Quantity.class);
  private final Label problem = Controls.paragraph("", "problem");
  private final ValidationSupport validation = new ValidationSupport();
  private final ConverterResults results;
  private final VBox box;

  /** Starts from the typed texts, and keeps them up to date. */
  ConverterForm(Map<Quantity, String> typed, Parameters present) {
    results =
        new ConverterResults(present, noise -> type(Quantity.D, Numbers.significant(noise, 6)));
    GridPane grid = new GridPane();
    // Its own decorations would replace the scene's root.
    validation.setValidationDecorator(null);
    validation.validationResultProperty().subscribe(this::convert);
    for (Quantity quantity : Quantity.values()) {
      TextField field = new TextField(typed.getOrDefault(quantity, example(quantity)));
      Controls.explained(field, quantity.explanation()).setId("lab-" + Texts.id(quantity));
      field.setAccessibleText(quantity.label());
      field.setAlignment(Pos.CENTER_RIGHT);
      field.textProperty().subscribe(now -> typed.put(quantity, now));
      validation.<String>registerValidator(
          field, false, (control, text) -> validate(quantity, control, text));
      Label name = Controls.explained(new Label(quantity.label()), quantity.explanation());
      name.setLabelFor(field);
      grid.addRow(fields.size(), name, field);
      fields.put(quantity, field);
    }
    Button reset =
        Controls.button(
            "theory.lab.example",
            () -> fields.forEach((quantity, field) -> field.setText(example(quantity))));
    VBox given = new VBox(new Label(Texts.get("theory.lab.given")), grid, reset);
    given.getStyleClass().add("column");
    problem.setId("lab-problem");
    VBox remarks = new VBox(problem, results.remark());
    remarks.getStyleClass().add("remarks");
    Label intro = Controls.paragraph(Texts.get("theory.lab.intro"), "hint");
    box = new VBox(intro, new HBox(28, given, results.node()), remarks);
    box.getStyleClass().add("converter");
    convert();
  }

  Node node() {
    return box;
  }

  /** The conversion, while it can be applied. */
  ObservableValue<Optional<Conversion>> usable() {
    return usable;
  }

  void focus() {
    fields.values().iterator().next().requestFocus();
  }

  private static String example(Quantity quantity) {
    return Numbers.significant(quantity.example(), 6);
  }

  private void type(Quantity quantity, String text) {
    Optional.ofNullable(fields.get(quantity)).ifPresent(field -> field.setText(text));
  }

  private void convert() {
    List<String> problems =
        new ArrayList<>(
            Stream.ofNullable(validation.getValidationResult())
                .flatMap(result -> result.getErrors().stream())
                .map(ValidationMessage::getText)
                .sorted()
                .toList());
    Optional<Conversion> conversion =
        problems.isEmpty() && values.size() == Quantity.values().length
            ? Optional.of(new Conversion(Laboratory.of(values::get)))
            : Optional.empty();
    conversion.ifPresent(found -> problems.addAll(found.obstacles()));
    results.show(conversion);
    problem.setText(
        String.join("\n", problems.subList(0, Math.min(MOST_PROBLEMS, problems.size()))));
    usable.set(conversion.filter(found -> problems.isEmpty()));
  }

  private ValidationResult validate(Quantity quantity, Control field, String text) {
    String cause = Texts.get("theory.lab.blank", quantity.label());
    values.remove(quantity);
    try {
      if (!text.isBlank()) {
        values.put(quantity, quantity.checked(Numbers.parse(text)));
      }
    } catch (BadInputException refusal) {
      cause = String.valueOf(refusal.getMessage());
      cause = cause.contains(quantity.label()) ? cause : quantity.label() + ": " + cause;
    }
    field.pseudoClassStateChanged(Styles.STATE_DANGER, !values.containsKey(quantity));
    return ValidationResult.fromErrorIf(field, cause, !values.containsKey(quantity));
  }
}
