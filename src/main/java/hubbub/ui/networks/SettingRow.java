package hubbub.ui.networks;

import atlantafx.base.theme.Styles;
import hubbub.network.Generator;
import hubbub.network.Setting;
import hubbub.text.BadInputException;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.NumberField;
import java.util.function.DoubleConsumer;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** A generator's setting as a slider and a field; each good value is reported as it is made. */
final class SettingRow {
  private final Setting setting;
  private final DoubleConsumer changed;
  private final NumberField number;
  private final Slider slider;
  private final VBox box;
  private boolean following;

  SettingRow(Setting setting, double value, DoubleConsumer changed) {
    this.setting = setting;
    this.changed = changed;
    number = new NumberField(setting.name(), value, this::typed);
    number.field().textProperty().addListener((property, before, text) -> typing(text));
    Controls.explained(number.field(), setting.explanation());
    slider = new Slider(place(setting.least()), place(setting.most()), place(value));
    slider.setBlockIncrement(
        setting.whole() && !logarithmic() ? 1 : (slider.getMax() - slider.getMin()) / 20);
    slider.setAccessibleText(setting.name());
    slider.valueProperty().addListener((property, before, now) -> slid(now.doubleValue()));
    Control handle =
        setting.equals(Generator.SEED)
            ? another()
            : Controls.explained(slider, setting.explanation());
    handle.setMaxWidth(Double.MAX_VALUE);
    handle.setPrefWidth(50);
    HBox.setHgrow(handle, Priority.ALWAYS);
    Label name = new Label(setting.name());
    name.getStyleClass().add("setting-name");
    name.setMinWidth(Label.USE_PREF_SIZE);
    HBox row = new HBox(8, name, handle, number.field());
    row.setAlignment(Pos.CENTER_LEFT);
    box = new VBox(row, number.problem());
  }

  Setting setting() {
    return setting;
  }

  Node node() {
    return box;
  }

  /** Whether the field holds a good value; if not, it says why. */
  boolean commit() {
    return number.commit();
  }

  private Control another() {
    Control button =
        Controls.button(
            Texts.get("networks.new.another"),
            Texts.get("networks.new.another.tip"),
            () -> number.show((number.value() + 1) % (setting.most() + 1)));
    button.getStyleClass().add(Styles.SMALL);
    return button;
  }

  private void typing(String text) {
    try {
      typed(Numbers.parse(text));
    } catch (BadInputException unfinished) {
      // The field complains once the user has finished typing.
    }
  }

  private void typed(double value) {
    changed.accept(setting.checked(value));
    if (!following) {
      following = true;
      slider.setValue(place(value));
      following = false;
    }
  }

  private void slid(double place) {
    if (!following) {
      double exact = logarithmic() ? Math.expm1(place) : place;
      double round = Numbers.parse(Numbers.significant(exact, 2));
      following = true;
      number.show(setting.whole() ? Math.rint(round) : round);
      following = false;
    }
  }

  private double place(double value) {
    return logarithmic() ? Math.log1p(value) : value;
  }

  private boolean logarithmic() {
    return setting.most() > 100;
  }
}
