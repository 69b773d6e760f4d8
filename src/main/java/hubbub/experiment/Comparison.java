package hubbub.experiment;

import hubbub.dynamics.Parameter;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import java.util.List;

/**
 * Runs to set side by side: one network, start and seed, differing in what their labels say. {@link
 * ReadyComparison} holds the ready-made ones.
 *
 * @param length the ticks after which there is nothing new to see; 0 if it has no end
 */
public record Comparison(String title, List<Run> runs, long length) {
  public static final int FEWEST_RUNS = 2;
  public static final int MOST_RUNS = 4;

  /** A heading and the line under it, such as "Weak noise" and "q = 0.1". */
  public record Run(String label, String detail, Scenario scenario) {}

  public Comparison {
    runs = List.copyOf(runs);
    if (runs.size() < FEWEST_RUNS || runs.size() > MOST_RUNS) {
      throw Texts.refusal("compare.run-count", FEWEST_RUNS, MOST_RUNS, runs.size());
    }
  }

  /** One run for each value, which holds against any timed change of that parameter. */
  public static Comparison varying(Scenario base, Parameter parameter, List<Double> values) {
    String name = Texts.get("core." + parameter.id() + ".name");
    return new Comparison(
        Texts.get("compare.varying", base.title(), parameter.label()),
        values.stream()
            .map(value -> new Run(setting(parameter, value), name, holding(base, parameter, value)))
            .toList(),
        0);
  }

  static Scenario holding(Scenario base, Parameter parameter, double value) {
    List<Change.Timed> others =
        base.changes().stream().filter(timed -> !timed.change().moves(parameter)).toList();
    return base.with(base.parameters().with(parameter, value)).withChanges(others);
  }

  static String setting(Parameter parameter, double value) {
    return parameter.symbol() + " = " + Numbers.significant(value, 4).replace('-', '−');
  }

  /** The first run's scenario, whose network and seed all share. */
  public Scenario first() {
    return runs.get(0).scenario();
  }

  public Comparison withSeed(long seed) {
    return new Comparison(
        title,
        runs.stream()
            .map(run -> new Run(run.label(), run.detail(), run.scenario().withSeed(seed)))
            .toList(),
        length);
  }
}
