package hubbub.theory;

import java.util.function.DoubleUnaryOperator;

/** Where a function is largest, and its value there. */
record Peak(double at, double value) {
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
  private static final int STEPS = 36;

  /** By golden section, which needs no smoothness, for a function with one peak in the interval. */
  static Peak within(DoubleUnaryOperator function, double from, double to) {
    double near = from;
    double far = to;
    double at = near + GOLDEN * (far - near);
    double value = function.applyAsDouble(at);
    for (int step = 0; step < STEPS; step++) {
      double trial = far + GOLDEN * (near - far);
      double trialValue = function.applyAsDouble(trial);
      if (trialValue > value) {
        far = at;
        at = trial;
        value = trialValue;
      } else {
        near = far;
        far = trial;
      }
    }
    return new Peak(at, value);
  }
}
