package hubbub.ui.session;

import hubbub.dynamics.Parameter;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.NumberField;
import hubbub.ui.kit.SliderScale;
import java.util.function.DoubleConsumer;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** A parameter's name, field and slider. Its node has the parameter's id as a style class. */
public final class ParameterControl {
  private final SliderScale scale;
  private final NumberField number;
  private final Slider slider;
  private final VBox box;
  private boolean showing;

  /** Reports each value that the user chooses, always within range. */
  public ParameterControl(Parameter parameter, double initial, DoubleConsumer chosen) {
    scale = new SliderScale(parameter);
    number =
        new NumberField(
            parameter.label(),
            initial,
            value -> {
              chosen.accept(parameter.checked(value));
              show(value);
            });
    slider = new Slider(0, 1, scale.position(initial));
    slider.setBlockIncrement(scale.keyStep());
    // A screen reader would otherwise give only the position along the track.
    slider
        .accessibleTextProperty()
        .bind(number.field().textProperty().map(text -> parameter.label() + " = " + text));
    slider
        .valueProperty()
        .addListener(
            (property, before, position) -> {
              double value = scale.value(position.doubleValue());
              if (!showing && value != number.value()) {
                number.show(value);
                chosen.accept(value);
              }
            });
    Label name = Controls.explained(new Label(parameter.label()), parameter.explanation());
    name.setLabelFor(slider);
    name.setMinWidth(Label.USE_PREF_SIZE);
    Controls.explained(slider, parameter.explanation());
    Controls.explained(number.field(), parameter.explanation());
    HBox heading = new HBox(4, name, Controls.spacer(), number.field());
    heading.setAlignment(Pos.CENTER_LEFT);
    box = new VBox(heading, number.problem(), slider);
    box.getStyleClass().addAll("parameter", parameter.id());
  }

  /** A control that sets and follows the live run, for as long as the session lasts. */
  public static ParameterControl live(Session session, Parameter parameter) {
    ObservableValue<Double> value = session.parametersProperty().map(all -> all.get(parameter));
    ParameterControl control =
        new ParameterControl(parameter, value.getValue(), chosen -> session.set(parameter, chosen));
    value.addListener((property, before, now) -> control.show(now));
    return control;
  }

  public VBox node() {
    return box;
  }

  /** Shows a value from elsewhere, without reporting it. */
  public void show(double value) {
    if (value == number.value() && value == scale.value(slider.getValue())) {
      return;
    }
    showing = true;
    slider.setValue(scale.position(value));
    showing = false;
    number.show(value);
  }
}
