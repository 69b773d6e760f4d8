package hubbub.dynamics;

import hubbub.text.Numbers;
import hubbub.text.Texts;

/** The model's six parameters, each with its default, range and scale. */
public enum Parameter {
  Q(1, 0, 100, 0.01),
  LAMBDA(10.0 / 18, 0, 2, 0),
  GAP(18, 1, 1000, 1),
  FOLLOWER_NOISE(0.02, 0, 0.5, 0),
  SPREAD(0, 0, 0.5, 0),
  ALPHA(-0.1, -Math.PI / 2, Math.PI / 2, 0);

  private final double standard;
  private final double min;
  private final double max;
  private final double logFloor;

  Parameter(double standard, double min, double max, double logFloor) {
    this.standard = standard;
    this.min = min;
    this.max = max;
    this.logFloor = logFloor;
  }

  public double standard() {
    return standard;
  }

  public double min() {
    return min;
  }

  public double max() {
    return max;
  }

  public boolean isLogarithmic() {
    return logFloor > 0;
  }

  /** Where a logarithmic scale starts. It lies above the minimum for q, which can be 0. */
  public double logFloor() {
    return logFloor;
  }

  /** Whether each influencer may have a value of its own. */
  public boolean isPerInfluencer() {
    return this == Q || this == LAMBDA || this == GAP;
  }

  /** The name in flags and files, such as "follower-noise". */
  public String id() {
    return Texts.id(this);
  }

  public String symbol() {
    return Texts.get("core." + id() + ".symbol");
  }

  /** Words, then the symbol: "Influencer noise q". */
  public String label() {
    return Texts.get("core." + id() + ".name") + " " + symbol();
  }

  /** One sentence on what it does. */
  public String explanation() {
    return Texts.get("core." + id() + ".explanation");
  }

  /** Returns the value, or refuses one outside the range. */
  public double checked(double value) {
    if (!(value >= min && value <= max)) {
      throw Texts.refusal(
          "core.out-of-range",
          label(),
          Numbers.significant(min, 8),
          Numbers.significant(max, 8),
          Numbers.significant(value, 9));
    }
    // Adding zero turns −0 into 0, so that equal settings compare equal.
    return value + 0.0;
  }

  /** The value a fraction of the way between two others, on this parameter's scale. */
  public double between(double from, double to, double fraction) {
    if (fraction <= 0 || fraction >= 1) {
      return fraction <= 0 ? from : to;
    }
    double value;
    if (isLogarithmic()) {
      double start = from > 0 ? from : logFloor;
      value = start * StrictMath.pow((to > 0 ? to : logFloor) / start, fraction);
    } else {
      value = from + (to - from) * fraction;
    }
    return Math.max(Math.min(from, to), Math.min(Math.max(from, to), value));
  }
}
