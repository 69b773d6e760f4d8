package hubbub.ui.compare;

import hubbub.dynamics.Parameter;
import hubbub.experiment.Comparison;
import hubbub.experiment.Scenario;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.NumberField;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The controls of a comparison built by hand: one parameter, and a value of it for each run. */
final class OwnValues {
  private final Consumer<Function<Scenario, Comparison>> chosen;
  private final ComboBox<Parameter> parameter =
      Controls.choice("compare.parameter", List.of(Parameter.values()), Parameter::label);
  private final List<Double> values = new ArrayList<>();
  private final HBox fields = new HBox(6);
  private final VBox problems = new VBox();
  private final Button fewer;
  private final Button more;
  private final HBox row;
  private int runs = 3;

  OwnValues(Consumer<Function<Scenario, Comparison>> chosen) {
    this.chosen = chosen;

    parameter.setValue(Parameter.LAMBDA);
    values.addAll(suggested(Parameter.LAMBDA));
    parameter
        .valueProperty()
        .subscribe(
            (before, now) -> {
              values.clear();
              values.addAll(suggested(now));
              resize(0);
            });
    fewer = Controls.iconButton(Feather.MINUS, Texts.get("compare.fewer"), () -> resize(-1));
    more = Controls.iconButton(Feather.PLUS, Texts.get("compare.more"), () -> resize(1));
    more.setId("compare-more");
    fields.setAlignment(Pos.CENTER_LEFT);
    row = Controls.row(parameter, fields, fewer, more);
    showFields();
  }

  Node node() {
    return row;
  }

  Node problems() {
    return problems;
  }

  void announce() {
    Parameter varied = parameter.getValue();
    List<Double> taken = List.copyOf(values.subList(0, runs));
    chosen.accept(base -> Comparison.varying(base, varied, taken));
  }

  private static List<Double> suggested(Parameter parameter) {
    return switch (parameter) {
      case Q -> List.of(0.0, 0.3, 1.0, 3.0);
      case LAMBDA -> List.of(0.2, 0.5, 1.0, 1.5);
      case GAP -> List.of(2.0, 18.0, 60.0, 198.0);
      case FOLLOWER_NOISE, SPREAD -> List.of(0.0, 0.02, 0.05, 0.1);
      case ALPHA -> List.of(-0.3, -0.1, 0.1, 0.3);
    };
  }

  private void resize(int change) {
    runs += change;
    showFields();
    announce();
  }

  private void showFields() {
    fields.getChildren().clear();
    problems.getChildren().clear();
    Parameter varied = parameter.getValue();
    for (int run = 0; run < runs; run++) {
      int index = run;
      String name = Texts.get("compare.value", varied.label(), run + 1);
      NumberField field =
          new NumberField(
              name,
              values.get(run),
              value -> {
                if (varied == parameter.getValue()) {
                  values.set(index, varied.checked(value));
                  announce();
                }
              });
      field.field().setId("compare-value-" + run);
      fields.getChildren().add(Controls.explained(field.field(), name));
      problems.getChildren().add(field.problem());
    }
    fewer.setDisable(runs == Comparison.FEWEST_RUNS);
    more.setDisable(runs == Comparison.MOST_RUNS);
  }
}
