package hubbub.dynamics;

/**
 * Moves up to {@link #SIZE} followers by one step. The loops are short, and share one index that
 * starts at 0, because only then does the JIT of Java 17 turn them into vector instructions.
 */
final class FollowerBatch {
  static final int SIZE = Noise.WINDOW;

  /** The weighted mean of each follower's senders, to be filled in before {@link #move}. */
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

  /** Scales the input so far by each follower's share, and adds the rest of it. */
  void blend(float[] shares, Field rest) {
    load(shares, a);
    load(rest.re, b);
    scaleAndAdd(input.re, a, b, count);
    load(rest.im, b);
    scaleAndAdd(input.im, a, b, count);
  }

  void move(Field phasors, FollowerSteps steps, Noise noise) {
    load(phasors.re, re);
    load(phasors.im, im);
    load(steps.turn, angle);
    noise.fill(a, b, count);
    shake(angle, a, b, steps.shake, count);
    relate(input.re, input.im, re, im, count);
    pull(angle, input.re, input.im, steps.gainRe, steps.gainIm, count);
    toPhasors(angle, a, b, count);
    rotate(re, im, a, b, count);
    normalize(re, im, count);
    System.arraycopy(re, 0, phasors.re, first, count);
    System.arraycopy(im, 0, phasors.im, first, count);
  }

  private void load(float[] all, float[] part) {
    System.arraycopy(all, first, part, 0, count);
  }

  private static void scaleAndAdd(float[] x, float[] factor, float[] term, int count) {
    for (int i = 0; i < count; i++) {
      x[i] = x[i] * factor[i] + term[i];
    }
  }

  private static void shake(float[] angle, float[] normal, float[] sign, float size, int count) {
    for (int i = 0; i < count; i++) {
      angle[i] += size * normal[i] * sign[i];
    }
  }

  /** Takes the input as each follower sees it from its own phase. */
  private static void relate(float[] inRe, float[] inIm, float[] re, float[] im, int count) {
    for (int i = 0; i < count; i++) {
      float x = inRe[i];
      float y = inIm[i];
      float cos = re[i];
      float sin = im[i];
      inRe[i] = x * cos + y * sin;
      inIm[i] = y * cos - x * sin;
    }
  }

  /** Heun's step, with the pull at the predicted phase expanded to second order. */
  private static void pull(
      float[] angle, float[] inRe, float[] inIm, float gainRe, float gainIm, int count) {
    for (int i = 0; i < count; i++) {
      float along = inRe[i] * gainRe - inIm[i] * gainIm;
      float across = inRe[i] * gainIm + inIm[i] * gainRe;
      float predicted = angle[i] + across;
      angle[i] = predicted * (1 - 0.5f * along - 0.25f * across * predicted);
    }
  }

  private static void toPhasors(float[] angle, float[] cos, float[] sin, int count) {
    for (int i = 0; i < count; i++) {
      float x = angle[i];
      float square = x * x;
      cos[i] = 1 + square * (square * (1f / 24) - 0.5f);
      sin[i] = x + x * square * (square * (1f / 120) - 1f / 6);
    }
  }

  private static void rotate(float[] re, float[] im, float[] cos, float[] sin, int count) {
    for (int i = 0; i < count; i++) {
      float x = re[i];
      float y = im[i];
      float c = cos[i];
      float s = sin[i];
      re[i] = x * c - y * s;
      im[i] = x * s + y * c;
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
