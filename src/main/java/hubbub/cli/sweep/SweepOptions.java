package hubbub.cli.sweep;

import hubbub.cli.Main;
import hubbub.cli.options.SolverOptions;
import hubbub.dynamics.Parameter;
import hubbub.experiment.Scenario;
import hubbub.experiment.sweep.Axis;
import hubbub.experiment.sweep.Sweep;
import hubbub.experiment.sweep.SweepPath;
import hubbub.text.BadInputException;
import hubbub.text.Texts;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say what a sweep varies and how it measures. */
final class SweepOptions {
  @Option(names = "--vary", paramLabel = "NAME")
  String vary = Parameter.Q.id();

  @Option(names = "--from", paramLabel = "X")
  @Nullable Double from;

  @Option(names = "--to", paramLabel = "X")
  @Nullable Double to;

  @Option(names = "--points", paramLabel = "N")
  int points = 21;

  @Option(names = "--and-back")
  boolean andBack;

  @Option(names = "--vary2", paramLabel = "NAME")
  @Nullable String vary2;

  @Option(names = "--from2", paramLabel = "X")
  @Nullable Double from2;

  @Option(names = "--to2", paramLabel = "X")
  @Nullable Double to2;

  @Option(names = "--points2", paramLabel = "N")
  @Nullable Integer points2;

  @Option(names = "--transient", paramLabel = "T")
  double settling = 500;

  @Option(names = "--duration", paramLabel = "T")
  double duration = 2000;

  @Mixin SolverOptions solving = new SolverOptions();

  Sweep sweep(Scenario scenario) {
    return new Sweep(solving.appliedTo(scenario), course(), settling, duration);
  }

  private SweepPath course() {
    Axis axis = axis("", vary, from, to, points);
    if (vary2 == null) {
      if (from2 != null || to2 != null || points2 != null) {
        throw Texts.refusal("sweep.needs-vary2");
      }
      return andBack ? new SweepPath.Loop(axis) : new SweepPath.Line(axis);
    }
    if (andBack) {
      throw Texts.refusal("sweep.loop-or-map");
    }
    return new SweepPath.Grid(axis, axis("2", vary2, from2, to2, points2 == null ? 11 : points2));
  }

  private static Axis axis(
      String suffix, String name, @Nullable Double from, @Nullable Double to, int points) {
    Parameter parameter = Main.choice("--vary" + suffix, name, Parameter.class);
    Axis usual = Axis.standard(parameter, 1);
    double first = from == null ? usual.from() : from;
    double last = to == null ? usual.to() : to;
    // Each flag is tried alone first, so that a refusal can name it.
    blame("--from" + suffix, () -> Axis.drawable(parameter, first, first, 1));
    blame("--to" + suffix, () -> Axis.drawable(parameter, last, last, 1));
    blame("--points" + suffix, () -> Axis.standard(parameter, points));
    return new Axis(parameter, first, last, points);
  }

  private static void blame(String flag, Runnable check) {
    try {
      check.run();
    } catch (BadInputException e) {
      throw new BadInputException(flag + ": " + e.getMessage(), e);
    }
  }
}
