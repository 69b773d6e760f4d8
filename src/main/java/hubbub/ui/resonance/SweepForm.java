package hubbub.ui.resonance;

import hubbub.dynamics.Level;
import hubbub.dynamics.Parameter;
import hubbub.dynamics.Start;
import hubbub.experiment.Scenario;
import hubbub.experiment.sweep.Axis;
import hubbub.experiment.sweep.Sweep;
import hubbub.experiment.sweep.SweepPath;
import hubbub.experiment.sweep.SweepWords;
import hubbub.text.BadInputException;
import hubbub.text.Texts;
import hubbub.ui.kit.Controls;
import hubbub.ui.kit.Form;
import hubbub.ui.kit.NumberField;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** What a sweep varies and how it measures. The network comes from elsewhere. */
final class SweepForm {
  private final ComboBox<Kind> kind =
      Controls.choice(
          "resonance.kind",
          List.of(Kind.values()),
          each -> Texts.get("resonance.kind." + Texts.id(each)));
  private final AxisForm across = new AxisForm("vary", Axis.standard(Parameter.Q, 21));
  private final AxisForm up = new AxisForm("vary2", Axis.standard(Parameter.LAMBDA, 11));
  private final NumberField settling =
      NumberField.of("resonance.transient", 0, Sweep::checkedSettling);
  private final NumberField duration =
      NumberField.of("resonance.duration", 0, Sweep::checkedDuration);
  private final ComboBox<Start> start =
      Controls.choice(
          "resonance.start",
          List.of(Start.RANDOM, Start.SYNCHRONIZED),
          each -> Texts.get("resonance.start." + SweepWords.id(each)));
  private final ComboBox<Level> level =
      Controls.choice("resonance.model", List.of(Level.values()), Level::label);
  private final Label problem = Controls.paragraph("", "problem");

  private enum Kind {
    LINE,
    LOOP,
    GRID
  }

  Node node() {
    up.node().visibleProperty().bind(kind.valueProperty().isEqualTo(Kind.GRID));
    up.node().managedProperty().bind(up.node().visibleProperty());
    problem.setId("sweep-problem");
    return new VBox(
        6,
        Form.captioned(kind),
        across.node(),
        up.node(),
        Form.captioned(List.of(settling, duration)),
        Form.captioned(start, level),
        problem);
  }

  void show(Sweep sweep) {
    across.show(sweep.course().axis());
    if (sweep.course() instanceof SweepPath.Grid grid) {
      kind.setValue(Kind.GRID);
      up.show(grid.rows());
    } else {
      kind.setValue(sweep.course() instanceof SweepPath.Loop ? Kind.LOOP : Kind.LINE);
    }
    settling.show(sweep.settling());
    duration.show(sweep.duration());
    start.setValue(sweep.scenario().start());
    level.setValue(sweep.scenario().solver().level());
    problem.setText("");
  }

  /** A sweep of each scenario; empty, with the cause on show, if the form is not in order. */
  Optional<List<Sweep>> sweeps(List<Scenario> scenarios) {
    problem.setText("");
    boolean times = Form.commit(List.of(settling, duration));
    boolean first = across.commit();
    boolean second = kind.getValue() != Kind.GRID || up.commit();
    if (!(times && first && second)) {
      return Optional.empty();
    }
    try {
      return Optional.of(scenarios.stream().map(this::sweep).toList());
    } catch (BadInputException refusal) {
      problem.setText(refusal.getMessage());
      return Optional.empty();
    }
  }

  private Sweep sweep(Scenario scenario) {
    SweepPath course =
        switch (kind.getValue()) {
          case LINE -> new SweepPath.Line(across.axis());
          case LOOP -> new SweepPath.Loop(across.axis());
          case GRID -> new SweepPath.Grid(across.axis(), up.axis());
        };
    return new Sweep(
        scenario.with(start.getValue()).with(scenario.solver().with(level.getValue())),
        course,
        settling.value(),
        duration.value());
  }
}
