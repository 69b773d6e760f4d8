package hubbub.cli.theory;

import hubbub.theory.Laboratory;
import hubbub.theory.Laboratory.Quantity;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that describe oscillators in laboratory units. */
final class LaboratoryOptions {
  @Option(names = "--omega0", paramLabel = "X")
  @Nullable Double omega0;

  @Option(names = "--omega", paramLabel = "X")
  @Nullable Double omega;

  @Option(names = "--lambda0", paramLabel = "X")
  @Nullable Double lambda0;

  @Option(names = "--beta", paramLabel = "X")
  @Nullable Double beta;

  @Option(names = "--c0", paramLabel = "X")
  @Nullable Double c0;

  @Option(names = "--d", paramLabel = "X")
  @Nullable Double d;

  @Option(names = "--d0", paramLabel = "X")
  @Nullable Double d0;

  @Option(names = "--gamma0", paramLabel = "X")
  @Nullable Double gamma0;

  /** Empty if no flag was given. The paper's example stands in for those left out. */
  Optional<Laboratory> laboratory() {
    if (Arrays.stream(Quantity.values()).allMatch(quantity -> given(quantity) == null)) {
      return Optional.empty();
    }
    return Optional.of(
        Laboratory.of(quantity -> Objects.requireNonNullElse(given(quantity), quantity.example())));
  }

  private @Nullable Double given(Quantity quantity) {
    return switch (quantity) {
      case OMEGA0 -> omega0;
      case OMEGA -> omega;
      case LAMBDA0 -> lambda0;
      case BETA -> beta;
      case C0 -> c0;
      case D -> d;
      case D0 -> d0;
      case GAMMA0 -> gamma0;
    };
  }
}
