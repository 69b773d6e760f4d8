package hubbub.ui.resonance;

import hubbub.dynamics.Parameter;
import hubbub.experiment.sweep.Axis;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.Form;
import hubbub.ui.kit.NumberField;
import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.VBox;

/** A parameter with its range and number of points. */
final class AxisForm {
  private final ComboBox<Parameter> parameter;
  private final NumberField from;
  private final NumberField to;
  private final NumberField points;
  private final VBox node;

  /** The id names the parameter's chooser. */
  AxisForm(String id, Axis initial) {
    parameter = Controls.choice("resonance." + id, List.of(Parameter.values()), Parameter::label);
    from = NumberField.of("resonance.from", 0, this::checkEnd);
    to = NumberField.of("resonance.to", 0, this::checkEnd);
    points = NumberField.of("resonance.points", 0, AxisForm::checkPoints);
    node = new VBox(6, Form.captioned(parameter), Form.captioned(List.of(from, to, points)));
    show(initial);
    parameter
        .valueProperty()
        .subscribe((before, now) -> show(Axis.standard(now, (int) points.value())));
  }

  VBox node() {
    return node;
  }

  void show(Axis axis) {
    parameter.setValue(axis.parameter());
    from.show(axis.from());
    to.show(axis.to());
    points.show(axis.points());
  }

  boolean commit() {
    return Form.commit(List.of(from, to, points));
  }

  Axis axis() {
    return Axis.drawable(parameter.getValue(), from.value(), to.value(), (int) points.value());
  }

  private void checkEnd(double value) {
    Axis.drawable(parameter.getValue(), value, value, 1);
  }

  private static void checkPoints(double value) {
    if (value != Math.rint(value) || value < 1 || value > Axis.MOST_POINTS) {
      throw Texts.refusal("resonance.bad-points", Axis.MOST_POINTS);
    }
  }
}
