package hubbub.cli.options;

import hubbub.cli.Main;
import hubbub.dynamics.Level;
import hubbub.dynamics.Scheme;
import hubbub.dynamics.Solver;
import hubbub.dynamics.Start;
import hubbub.experiment.Scenario;
import hubbub.text.Texts;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose how a scenario starts and is solved. Those not given change nothing. */
public final class SolverOptions {
  @Option(names = "--model", paramLabel = "network|mean-field|averaged")
  @Nullable String model;

  @Option(names = "--scheme", paramLabel = "fast|paper")
  @Nullable String scheme;

  @Option(names = "--dt", paramLabel = "DT")
  @Nullable Double dt;

  @Option(names = "--start", paramLabel = "random|synchronized")
  @Nullable String start;

  private enum Beginning {
    RANDOM,
    SYNCHRONIZED
  }

  public Scenario appliedTo(Scenario scenario) {
    Scenario solved = scenario.with(solver(scenario.solver()));
    if (start == null) {
      return solved;
    }
    boolean random = Main.choice("--start", start, Beginning.class) == Beginning.RANDOM;
    return solved.with(random ? Start.RANDOM : Start.SYNCHRONIZED);
  }

  private Solver solver(Solver given) {
    Level level = model == null ? given.level() : Main.choice("--model", model, Level.class);
    Scheme chosen = scheme == null ? given.scheme() : Main.choice("--scheme", scheme, Scheme.class);
    if (level != Level.NETWORK && (dt != null || (scheme != null && chosen == Scheme.PAPER))) {
      throw Texts.refusal("run.paper-needs-network", Texts.id(level));
    }
    if (dt != null && chosen != Scheme.PAPER) {
      throw Texts.refusal("run.dt-needs-paper");
    }
    return new Solver(level, chosen, dt == null ? given.dt() : dt, given.version());
  }
}
