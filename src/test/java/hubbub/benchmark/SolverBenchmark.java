package hubbub.benchmark;

import hubbub.dynamics.Level;
import hubbub.dynamics.Parameter;
import hubbub.dynamics.Parameters;
import hubbub.dynamics.Scheme;
import hubbub.dynamics.Solver;
import hubbub.experiment.Preset;
import hubbub.experiment.Scenario;
import hubbub.experiment.Simulation;
import java.util.Arrays;
import java.util.List;

/** The speed of both schemes on the presets that the arguments name, or on all, as Markdown. */
public final class SolverBenchmark {
  private static final Solver PAPER = new Solver(Level.NETWORK, Scheme.PAPER, Solver.STANDARD.dt());
  private static final double SECONDS_EACH = 0.15;

  private SolverBenchmark() {}

  public static void main(String[] arguments) {
    List<Preset> presets =
        arguments.length == 0
            ? List.of(Preset.values())
            : Arrays.stream(arguments).map(Preset::named).toList();
    Markdown.table(
        "Time units a second on one core (median of " + Throughput.REPEATS + " ± half the range)",
        "preset | gap | q | fast | paper | ratio");
    for (Preset preset : presets) {
      Scenario scenario = preset.scenario();
      Throughput.of(new Simulation(scenario), SECONDS_EACH);
      for (double gap : new double[] {18, 198}) {
        for (double q : new double[] {0.1, 1, 10}) {
          Parameters parameters =
              scenario.parameters().with(Parameter.GAP, gap).with(Parameter.Q, q);
          Scenario varied = scenario.with(parameters);
          Throughput fast = Throughput.of(new Simulation(varied), SECONDS_EACH);
          Throughput paper = Throughput.of(new Simulation(varied.with(PAPER)), SECONDS_EACH);
          Markdown.row(preset.id(), gap, q, fast, paper, fast.median() / paper.median());
        }
      }
    }
  }
}
