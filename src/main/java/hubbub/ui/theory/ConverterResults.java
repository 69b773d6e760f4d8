package hubbub.ui.theory;

import hubbub.dynamics.Parameter;
import hubbub.dynamics.Parameters;
import hubbub.experiment.Conversion;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import hubbub.theory.Laboratory;
import hubbub.theory.Resonance;
import hubbub.ui.kit.Controls;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The effective parameters and the best D of a conversion. */
final class ConverterResults {
  private static final String UNKNOWN = "–";

  private final Parameters present;
  private final Map<Parameter, Label> values = new EnumMap<>(Parameter.class);
  private final GridPane grid = new GridPane();
  private final Label best;
  private final Label remark = Controls.paragraph("", "hint");
  private final Button useBest;
  private final VBox box;
  private double bestNoise;

  ConverterResults(Parameters present, DoubleConsumer noiseChosen) {
    this.present = present;
    for (Parameter parameter : Parameter.values()) {
      if (parameter != Parameter.ALPHA) {
        String formula = Texts.get("theory.lab.formula." + parameter.id());
        values.put(
            parameter,
            row(parameter.id(), parameter.label(), parameter.symbol() + " = " + formula));
      }
    }
    best = row("best", Texts.get("theory.lab.best"), Texts.get("theory.lab.best.explanation"));
    useBest = Controls.button("theory.lab.use-best", () -> noiseChosen.accept(bestNoise));
    VBox room = new VBox();
    VBox.setVgrow(room, Priority.ALWAYS);
    box = new VBox(new Label(Texts.get("theory.lab.effective")), grid, room, useBest);
    box.getStyleClass().add("column");
  }

  Node node() {
    return box;
  }

  /** Where R peaks. It takes no room unless the conversion can be applied. */
  Node remark() {
    return remark;
  }

  void show(Optional<Conversion> conversion) {
    Map<Parameter, Double> found = conversion.map(Conversion::values).orElse(Map.of());
    values.forEach(
        (parameter, label) -> label.setText(shown(found.getOrDefault(parameter, Double.NaN))));
    bestNoise =
        conversion
            .map(Conversion::laboratory)
            .filter(laboratory -> laboratory.gap() > 0)
            .map(laboratory -> laboratory.noiseAt(1))
            .orElse(Double.NaN);
    best.setText(shown(bestNoise));
    useBest.setDisable(!Double.isFinite(bestNoise));
    remark.setText(
        conversion.filter(each -> each.obstacles().isEmpty()).map(this::peak).orElse(""));
  }

  private String peak(Conversion conversion) {
    Parameters at = conversion.appliedTo(present);
    Laboratory laboratory = conversion.laboratory();
    String alpha = shown(at.alpha());
    return new Resonance(at.lambda(), at.alpha())
        .best(at.totalSpread())
        .map(
            peak ->
                Texts.get(
                    "theory.lab.peak",
                    alpha,
                    Numbers.fixed(peak.order(), 2),
                    Numbers.brief(laboratory.noiseAt(peak.q()))))
        .orElse(Texts.get("theory.lab.no-peak", alpha));
  }

  private Label row(String id, String name, String explanation) {
    Label value = new Label();
    value.setId("effective-" + id);
    value.getStyleClass().add("value");
    Label label = Controls.explained(new Label(name), explanation);
    label.setLabelFor(value);
    grid.addRow(grid.getRowCount(), label, value);
    return value;
  }

  private static String shown(double value) {
    return Double.isFinite(value) ? Numbers.significant(value, 4).replace('-', '−') : UNKNOWN;
  }
}
