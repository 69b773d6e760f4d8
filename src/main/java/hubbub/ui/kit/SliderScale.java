package hubbub.ui.kit;

import hubbub.dynamics.Parameter;
import hubbub.text.Numbers;

/** Maps a parameter to a slider's position from 0 to 1. */
public record SliderScale(Parameter parameter) implements RangedNumber.Scale {
  /** The stretch at the left end of a logarithmic slider that means a true 0. */
  private static final double ZERO_ZONE = 0.04;

  private static final int KEY_STEPS = 40;

  @Override
  public double position(double value) {
    if (!parameter.isLogarithmic()) {
      return (value - parameter.min()) / (parameter.max() - parameter.min());
    }
    double floor = parameter.logFloor();
    double fraction = Math.log(Math.max(value, floor) / floor) / Math.log(parameter.max() / floor);
    return value == 0 ? 0 : zone() + (1 - zone()) * fraction;
  }

  @Override
  public double value(double position) {
    if (position <= zone() / 2 || position >= 1) {
      return position >= 1 ? parameter.max() : parameter.min();
    }
    if (parameter.isLogarithmic()) {
      double fraction = (position - zone()) / (1 - zone());
      return Double.parseDouble(
          Numbers.brief(parameter.between(parameter.logFloor(), parameter.max(), fraction)));
    }
    double steps = parameter.max() - parameter.min() > 1 ? 100 : 1000;
    return Math.round(parameter.between(parameter.min(), parameter.max(), position) * steps)
        / steps;
  }

  @Override
  public double checked(double value) {
    return parameter.checked(value);
  }

  @Override
  public double keyStep() {
    return (1 - zone()) / (parameter.isLogarithmic() ? KEY_STEPS : 100);
  }

  private double zone() {
    return parameter.logFloor() > parameter.min() ? ZERO_ZONE : 0;
  }
}
