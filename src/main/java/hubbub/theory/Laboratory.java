package hubbub.theory;

import hubbub.text.Numbers;
import hubbub.text.Texts;
import java.util.function.ToDoubleFunction;

/** Oscillators as an experimenter describes them, with all rates in any one unit. */
public record Laboratory(
    double followerFrequency,
    double influencerFrequency,
    double coupling,
    double intensity,
    double shear,
    double influencerNoise,
    double followerNoise,
    double spread) {

  /** The record's components, in order, each with its value in the paper's example. */
  public enum Quantity {
    OMEGA0(2),
    OMEGA(2.135),
    LAMBDA0(0.01),
    BETA(10),
    C0(0.5),
    D(1.4),
    D0(2e-4),
    GAMMA0(0);

    private final double example;

    Quantity(double example) {
      this.example = example;
    }

    public double example() {
      return example;
    }

    /** Words, then the symbol. */
    public String label() {
      return Texts.get("theory.lab." + Texts.id(this));
    }

    public String explanation() {
      return Texts.get("theory.lab." + Texts.id(this) + ".explanation");
    }

    /** Returns the value, or refuses one that has no meaning. */
    public double checked(double value) {
      boolean signed = this == OMEGA0 || this == OMEGA || this == C0;
      if (this == LAMBDA0 ? !(value > 0) : !signed && !(value >= 0)) {
        String key = this == LAMBDA0 ? "theory.lab.not-positive" : "theory.lab.negative";
        throw Texts.refusal(key, label(), Numbers.brief(value));
      }
      return value;
    }
  }

  public static Laboratory of(ToDoubleFunction<Quantity> values) {
    ToDoubleFunction<Quantity> checked =
        quantity -> quantity.checked(values.applyAsDouble(quantity));
    return new Laboratory(
        checked.applyAsDouble(Quantity.OMEGA0),
        checked.applyAsDouble(Quantity.OMEGA),
        checked.applyAsDouble(Quantity.LAMBDA0),
        checked.applyAsDouble(Quantity.BETA),
        checked.applyAsDouble(Quantity.C0),
        checked.applyAsDouble(Quantity.D),
        checked.applyAsDouble(Quantity.D0),
        checked.applyAsDouble(Quantity.GAMMA0));
  }

  /** ΔΩ/λ₀. The other effective parameters have a meaning only where it is positive. */
  public double gap() {
    double detuning = (influencerFrequency - followerFrequency) / coupling;
    double gap = detuning + (intensity - 1) * shear;
    // Terms that cancel on paper leave a rounding error, which must not pass for a gap.
    return Math.abs(gap) < 1e-11 * Math.abs(detuning) ? 0 : gap;
  }

  public double lambda() {
    return intensity / gap();
  }

  public double q() {
    return influencerNoise / noiseAt(1);
  }

  public double effectiveFollowerNoise() {
    return followerNoise / coupling;
  }

  public double effectiveSpread() {
    return spread / coupling;
  }

  /** The noise D that gives this q. At q = 1 it shakes the followers most. */
  public double noiseAt(double q) {
    return q * gap() * coupling;
  }
}
