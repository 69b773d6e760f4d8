package hubbub.dynamics;

/**
 * Moves up to {@link #SIZE} followers by one step. The loops are short, and share one index that
 * starts at 0, because only then does the JIT of Java 17 turn them into vector instructions.
 */
final class FollowerBatch {
  static final int SIZE = Noise.WINDOW;

  /** The gain times each follower's mean input, to be filled in before {@link #move}. */
  final Field input = new Field(SIZE);

  private final float[] re = new float[SIZE];
  private final float[] im = new float[SIZE];
  private final float[] angle = new float[SIZE];
  private final float[] a = new float[SIZE];
  private final float[] b = new float[SIZE];
  private int first;
  private int count;

  void select(int firstFollower, int followers) {
    first = firstFollower;
    count = followers;
  }

  /** Scales the input so far by each follower's share, and adds the gain times the rest of it. */
  void blend(float[] shares, Field rest, FollowerSteps steps) {
    load(shares, angle);
    load(rest.re, a);
    load(rest.im, b);
    combine(input.re, angle, a, b, steps.gainRe, -steps.gainIm, count);
    combine(input.im, angle, a, b, steps.gainIm, steps.gainRe, count);
  }

  /**
   * @param tidy whether to put the phasors back on the circle, from which rounding moves them
   */
  void move(Field phasors, FollowerSteps steps, Noise noise, boolean tidy) {
    load(phasors.re, re);
    load(phasors.im, im);
    load(steps.turn, angle);
    noise.fill(a, b, count);
    shake(angle, a, b, steps.shake, count);
    pull(angle, input.re, input.im, re, im, count);
    rotate(re, im, angle, count);
    if (tidy) {
      normalize(re, im, count);
    }
    System.arraycopy(re, 0, phasors.re, first, count);
    System.arraycopy(im, 0, phasors.im, first, count);
  }

  private void load(float[] all, float[] part) {
    System.arraycopy(all, first, part, 0, count);
  }

  private static void combine(
      float[] x, float[] factor, float[] u, float[] v, float timesU, float timesV, int count) {
    for (int i = 0; i < count; i++) {
      x[i] = x[i] * factor[i] + (timesU * u[i] + timesV * v[i]);
    }
  }

  private static void shake(float[] angle, float[] normal, float[] sign, float size, int count) {
    for (int i = 0; i < count; i++) {
      angle[i] += size * normal[i] * sign[i];
    }
  }

  /** Heun's step, with the pull at the predicted phase expanded to second order. */
  private static void pull(
      float[] angle, float[] inRe, float[] inIm, float[] re, float[] im, int count) {
    for (int i = 0; i < count; i++) {
      float along = inRe[i] * re[i] + inIm[i] * im[i];
      float across = inIm[i] * re[i] - inRe[i] * im[i];
      float predicted = angle[i] + across;
      angle[i] = predicted * (1 - 0.5f * along - 0.25f * across * predicted);
    }
  }

  private static void rotate(float[] re, float[] im, float[] angle, int count) {
    for (int i = 0; i < count; i++) {
      float square = angle[i] * angle[i];
      float cos = 1 + square * (square * (1f / 24) - 0.5f);
      float sin = angle[i] * (1 + square * (square * (1f / 120) - 1f / 6));
      float x = re[i];
      float y = im[i];
      re[i] = x * cos - y * sin;
      im[i] = x * sin + y * cos;
    }
  }

  private static void normalize(float[] re, float[] im, int count) {
    for (int i = 0; i < count; i++) {
      float x = re[i];
      float y = im[i];
      float factor = 1.5f - 0.5f * (x * x + y * y);
      re[i] = x * factor;
      im[i] = y * factor;
    }
  }
}
