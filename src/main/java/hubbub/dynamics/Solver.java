package hubbub.dynamics;

import hubbub.text.BadInputException;
import hubbub.text.Texts;

/**
 * The model level and how it is integrated.
 *
 * @param dt the step of the paper's scheme; the fast scheme chooses its own
 */
public record Solver(Level level, Scheme scheme, double dt) {
  /** Rises whenever the same scenario would give another trajectory. */
  public static final int VERSION = 1;

  public static final Solver STANDARD = new Solver(Level.NETWORK, Scheme.FAST, 5e-4);

  public Solver {
    if (!(dt >= 1e-7 && dt <= Ticks.time(1))) {
      throw new BadInputException(Texts.get("core.bad-dt", dt));
    }
  }

  public Solver with(Level other) {
    return new Solver(other, scheme, dt);
  }
}
