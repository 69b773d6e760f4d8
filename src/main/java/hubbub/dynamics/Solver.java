package hubbub.dynamics;

import hubbub.text.Numbers;
import hubbub.text.Texts;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;

/**
 * The model level and how it is integrated.
 *
 * @param dt the step of the paper's scheme; the fast scheme chooses its own
 * @param version whose numbers to give, from 1 to {@link #VERSION}
 */
public record Solver(Level level, Scheme scheme, double dt, int version) {
  /** Rises whenever the same scenario would give another trajectory. */
  public static final int VERSION = 2;

  public static final Solver STANDARD = new Solver(Level.NETWORK, Scheme.FAST, 5e-4);

  private static final double SAFE_STEP = 0.02;

  public Solver {
    if (version < 1 || version > VERSION) {
      throw new IllegalArgumentException("No solver has version " + version);
    }
    if (!(dt >= 1e-7 && dt <= Ticks.time(1))) {
      throw Texts.refusal("core.bad-dt", dt);
    }
  }

  /** The newest version. */
  public Solver(Level level, Scheme scheme, double dt) {
    this(level, scheme, dt, VERSION);
  }

  public Solver with(Level other) {
    return new Solver(other, scheme, dt, version);
  }

  public Solver withVersion(int other) {
    return new Solver(level, scheme, dt, other);
  }

  /** A warning where the paper's scheme is in use and its step is too large for the parameters. */
  public Optional<String> stepWarning(Parameters parameters) {
    double rate = rate(parameters.gap(), parameters.q(), parameters.lambda());
    for (int node : parameters.own().keySet()) {
      double gap = parameters.get(Parameter.GAP, node);
      double q = parameters.get(Parameter.Q, node);
      rate = Math.max(rate, rate(gap, q, parameters.get(Parameter.LAMBDA, node)));
    }
    if (level != Level.NETWORK || scheme != Scheme.PAPER || dt * rate <= SAFE_STEP * (1 + 1e-9)) {
      return Optional.empty();
    }
    BigDecimal safe =
        BigDecimal.valueOf(SAFE_STEP / rate).round(new MathContext(2, RoundingMode.DOWN));
    return Optional.of(
        Texts.get(
            "dynamics.coarse-step", Numbers.brief(dt * rate), Numbers.brief(safe.doubleValue())));
  }

  private static double rate(double gap, double q, double lambda) {
    return gap * Math.max(1, Math.max(q, lambda));
  }
}
