package hubbub.ui.kit;

import hubbub.dynamics.Parameter;
import java.util.function.DoubleConsumer;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A number with its name, a field and a slider. */
public final class RangedNumber {
  private final Scale scale;
  private final NumberField number;
  private final Label name;
  private final Slider slider;
  private boolean showing;

  /** Maps a range of values to a slider's positions from 0 to 1. */
  public interface Scale {
    double position(double value);

    /** Rounded to what the field shows, so that the number on screen is the number in use. */
    double value(double position);

    /** How far an arrow key moves the slider. */
    double keyStep();

    /** Refuses a typed value that is out of range. */
    double checked(double value);
  }

  /** Reports each value that the user chooses, always within range. */
  public RangedNumber(
      String title, String explanation, Scale scale, double initial, DoubleConsumer chosen) {
    this.scale = scale;
    number =
        new NumberField(
            title,
            initial,
            value -> {
              chosen.accept(scale.checked(value));
              show(value);
            });
    slider = Controls.explained(new Slider(0, 1, scale.position(initial)), explanation);
    slider.setBlockIncrement(scale.keyStep());
    // A screen reader would otherwise give only the position along the track.
    slider
        .accessibleTextProperty()
        .bind(number.field().textProperty().map(text -> title + " = " + text));
    slider
        .valueProperty()
        .subscribe(
            (before, position) -> {
              double value = scale.value(position.doubleValue());
              if (!showing && value != number.value()) {
                number.show(value);
                chosen.accept(value);
              }
            });
    name = Controls.explained(new Label(title), explanation);
    name.setLabelFor(slider);
    name.setMinWidth(Label.USE_PREF_SIZE);
    Controls.explained(number.field(), explanation);
  }

  public static RangedNumber of(Parameter parameter, double initial, DoubleConsumer chosen) {
    return new RangedNumber(
        parameter.label(), parameter.explanation(), new SliderScale(parameter), initial, chosen);
  }

  /** The slider under the name and the field. */
  public VBox stacked() {
    VBox box =
        new VBox(Controls.row(name, Controls.spacer(), number.field()), number.problem(), slider);
    box.getStyleClass().add("parameter");
    return box;
  }

  /** All on one line, with the slider or else another control in the middle. */
  public Node inline(@Nullable Control other) {
    Control middle = other == null ? slider : other;
    middle.setPrefWidth(50);
    HBox.setHgrow(middle, Priority.ALWAYS);
    name.getStyleClass().add("setting-name");
    return new VBox(Controls.row(name, middle, number.field()), number.problem());
  }

  public NumberField number() {
    return number;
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
