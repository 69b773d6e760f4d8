package hubbub.dynamics.state;

import hubbub.dynamics.numeric.ComplexArray;

/**
 * The influencers' inputs without the quick wobble that each influencer itself gives them, which
 * would distort its leads. They are smoothed twice, and then turned ahead by the smoothing's lag.
 */
final class SteadyInputs {
  /** Per tick: a memory of 0.4 time units, and of 3 for the lag. */
  private static final float SMOOTHING = 0.05f;

  private static final float LAG_SMOOTHING = 0.007f;
  private final ComplexArray once;
  private final ComplexArray twice;
  private final ComplexArray lag;

  SteadyInputs(ComplexArray input) {
    once = input.copy();
    twice = input.copy();
    lag = new ComplexArray(input.size());
  }

  SteadyInputs(SteadyInputs other) {
    once = other.once.copy();
    twice = other.twice.copy();
    lag = other.lag.copy();
  }

  void add(ComplexArray input, ComplexArray steady) {
    for (int k = 0; k < input.size(); k++) {
      float onceRe = once.re[k] + SMOOTHING * (input.re[k] - once.re[k]);
      float onceIm = once.im[k] + SMOOTHING * (input.im[k] - once.im[k]);
      float twiceRe = twice.re[k] + SMOOTHING * (onceRe - twice.re[k]);
      float twiceIm = twice.im[k] + SMOOTHING * (onceIm - twice.im[k]);
      // The small term keeps the lag defined, and clear of slow subnormal numbers, without any
      // input.
      float lagRe =
          lag.re[k] + LAG_SMOOTHING * (onceRe * twiceRe + onceIm * twiceIm + 1e-12f - lag.re[k]);
      float lagIm =
          lag.im[k] + LAG_SMOOTHING * (onceIm * twiceRe - onceRe * twiceIm + 1e-18f - lag.im[k]);
      once.set(k, onceRe, onceIm);
      twice.set(k, twiceRe, twiceIm);
      lag.set(k, lagRe, lagIm);
      float inverse = 1 / (lagRe * lagRe + lagIm * lagIm + 1e-30f);
      float cos = (lagRe * lagRe - lagIm * lagIm) * inverse;
      float sin = 2 * lagRe * lagIm * inverse;
      steady.set(k, twiceRe * cos - twiceIm * sin, twiceRe * sin + twiceIm * cos);
    }
  }
}
