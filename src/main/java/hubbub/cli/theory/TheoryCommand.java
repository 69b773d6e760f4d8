package hubbub.cli.theory;

import hubbub.cli.Json;
import hubbub.cli.options.SetUp;
import hubbub.dynamics.Parameter;
import hubbub.dynamics.Parameters;
import hubbub.experiment.Conversion;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import hubbub.theory.Laboratory;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints the theory's predictions, without simulating anything. */
@Command(name = "theory", resourceBundle = "hubbub.texts.theory", sortOptions = false)
public final class TheoryCommand implements Runnable {
  @Option(names = "--q", paramLabel = "X")
  @Nullable Double q;

  @Option(names = "--lambda", paramLabel = "X")
  @Nullable Double lambda;

  @Option(names = "--spread", paramLabel = "X")
  @Nullable Double spread;

  @Option(names = "--alpha", paramLabel = "X")
  @Nullable Double alpha;

  @Option(names = "--gap", paramLabel = "X")
  @Nullable Double gap;

  @Option(names = "--json")
  boolean json;

  @Option(names = "--out", paramLabel = "DIR")
  @Nullable Path out;

  @Mixin LaboratoryOptions units = new LaboratoryOptions();

  @Override
  public void run() {
    Optional<Laboratory> laboratory = units.laboratory();
    Parameters parameters =
        with(laboratory.map(this::converted).orElseGet(this::given), Parameter.ALPHA, alpha);
    TheoryReport report = new TheoryReport(parameters, laboratory);
    if (out != null) {
      TheoryFigures.write(out, parameters);
    }
    if (json) {
      Json.print(report.json());
    } else {
      report.lines().forEach(System.out::println);
    }
  }

  private Parameters converted(Laboratory laboratory) {
    if (q != null || lambda != null || spread != null || gap != null) {
      throw Texts.refusal("theory.two-units");
    }
    return new Conversion(laboratory).appliedTo(Parameters.STANDARD);
  }

  private Parameters given() {
    Parameters given = with(Parameters.STANDARD, Parameter.Q, q);
    given = with(with(given, Parameter.LAMBDA, lambda), Parameter.GAP, gap);
    if (spread == null) {
      return given;
    }
    double most = Parameter.SPREAD.max() + Parameter.FOLLOWER_NOISE.max();
    if (spread < 0 || spread > most) {
      throw Texts.refusal("theory.bad-spread", Numbers.brief(most), Numbers.significant(spread, 9));
    }
    // Only the total counts, and it can be more than either part may be.
    return given.with(Parameter.SPREAD, spread / 2).with(Parameter.FOLLOWER_NOISE, spread / 2);
  }

  private static Parameters with(
      Parameters parameters, Parameter parameter, @Nullable Double value) {
    if (value == null) {
      return parameters;
    }
    SetUp.check(parameter, value);
    return parameters.with(parameter, value);
  }
}
