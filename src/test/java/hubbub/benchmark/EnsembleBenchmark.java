package hubbub.benchmark;

import hubbub.dynamics.Parameter;
import hubbub.dynamics.Parameters;
import hubbub.experiment.Preset;
import hubbub.experiment.Scenario;
import hubbub.experiment.Simulation;
import hubbub.experiment.ensemble.Ensemble;
import hubbub.text.Numbers;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The ensemble beside the single-run solver, and the single-run solver at the sliders' corners. */
public final class EnsembleBenchmark {
  private static final int RUNS = 32;

  private EnsembleBenchmark() {}

  public static void main(String[] arguments) {
    List<Preset> presets =
        arguments.length == 0
            ? List.of(Preset.values())
            : Arrays.stream(arguments).map(Preset::named).toList();
    Markdown.table(
        "Time units a second on one core (median of " + Throughput.REPEATS + " ± half the range)",
        "preset | single run | ensemble | ratio | slowest corner | at q, Λ, gap");
    for (Preset preset : presets) {
      Scenario scenario = preset.scenario();
      Throughput single = Throughput.of(new Simulation(scenario), 0.4);
      Throughput lanes = ofEnsemble(scenario);
      double slowest = Double.POSITIVE_INFINITY;
      String where = "";
      for (int corner = 0; corner < 8; corner++) {
        Parameters at =
            scenario
                .parameters()
                .with(Parameter.Q, 100 * (corner & 1))
                .with(Parameter.LAMBDA, corner & 2)
                .with(Parameter.GAP, corner < 4 ? 1 : 1000);
        double speed = Throughput.of(new Simulation(scenario.with(at)), 0.1).median();
        if (speed < slowest) {
          slowest = speed;
          where =
              Numbers.brief(at.q())
                  + ", "
                  + Numbers.brief(at.lambda())
                  + ", "
                  + Numbers.brief(at.gap());
        }
      }
      Markdown.row(preset.id(), single, lanes, lanes.median() / single.median(), slowest, where);
    }
  }

  private static Throughput ofEnsemble(Scenario scenario) {
    Ensemble ensemble =
        new Ensemble(
            scenario,
            0,
            Collections.nCopies(RUNS, new Ensemble.Run(scenario.parameters(), false)),
            10_000);
    return Throughput.of(
        () -> {
          ensemble.advanceTo(ensemble.blocks() + 1, 1);
          return RUNS * Ensemble.BLOCK;
        },
        0.4);
  }
}
