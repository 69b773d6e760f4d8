package hubbub.cli;

import hubbub.cli.run.MeasuredRun;
import hubbub.dynamics.Parameter;
import hubbub.dynamics.Ticks;
import hubbub.experiment.BatchMeans;
import hubbub.experiment.Scenario;
import hubbub.experiment.sweep.NoiseLevel;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import java.util.List;

/** Prints mean R at weak, optimal and strong noise, for a machine with no display. */
final class ResonanceReport {
  private static final long TRANSIENT = Ticks.of(500);
  private static final long DURATION = Ticks.of(4000);
  private static final int BAR = 40;

  private ResonanceReport() {}

  static void print(Scenario scenario) {
    System.out.println(Texts.get("cli.resonance", scenario.title(), Ticks.time(DURATION)));
    for (NoiseLevel level : NoiseLevel.values()) {
      line(scenario, Texts.id(level), level.q);
    }
  }

  private static void line(Scenario scenario, String name, double q) {
    Scenario steady =
        scenario.with(scenario.parameters().with(Parameter.Q, q)).withChanges(List.of());
    MeasuredRun run = new MeasuredRun(steady, TRANSIENT, TRANSIENT + DURATION);
    run.finish();
    BatchMeans.Estimate order = run.order();
    String bar = "#".repeat((int) Math.round(BAR * order.mean()));
    System.out.println(
        Texts.get(
            "cli.resonance.row",
            Texts.get("cli.resonance." + name),
            Numbers.brief(q),
            order.mean(),
            order.standardError(),
            bar));
  }
}
