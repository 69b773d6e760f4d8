package hubbub.dynamics.lanes;

import hubbub.dynamics.influencer.InfluencerSteps;
import hubbub.dynamics.numeric.ComplexArray;
import hubbub.dynamics.numeric.Noise;

/**
 * Influencers in small steps, as unit phasors. The steps are those of a single run, except that the
 * pull of other influencers is taken at the start of the coupling step. Each loop is short, so that
 * the JIT makes vector instructions of it.
 */
public final class SteppedInfluencers implements LaneInfluencers {
  public final ComplexArray phasors;

  /** The turn that the last coupling step gave, which is made together with the next rotation. */
  public final float[] angle;

  private final InfluencerSteps steps;
  private final LaneMatrix peers;
  private final int size;
  private final ComplexArray held;
  private final ComplexArray pull;
  private final ComplexArray rotation;
  private final float[] normal;
  private final float[] sign;

  public SteppedInfluencers(InfluencerSteps steps, LaneMatrix peers, ComplexArray phasors) {
    this.steps = steps;
    this.peers = peers;
    this.phasors = phasors;
    size = phasors.size();
    angle = new float[size];
    held = new ComplexArray(size);
    pull = peers.isEmpty() ? held : new ComplexArray(size);
    rotation = new ComplexArray(size);
    normal = new float[size];
    sign = new float[size];
  }

  @Override
  public void step(ComplexArray input, ComplexArray average, Noise noise) {
    held.setTo(input);
    held.multiply(steps.followerGain);
    average.clear();
    for (int step = 0; step < steps.count; step++) {
      noise.fill(normal, sign, size);
      drift(angle, steps.turn, steps.shake);
      halfSine(angle, rotation.im);
      halfCosine(angle, rotation.re);
      doubleAngle(rotation.re, rotation.im);
      phasors.multiply(rotation);
      normalize(phasors.re, phasors.im);
      if (!peers.isEmpty()) {
        peers.multiply(phasors, pull);
        pull.multiply(steps.peerGain);
        pull.add(held);
      }
      couple(phasors.re, phasors.im, rotation.im);
      addMidway(average.re, phasors.re, phasors.im, -1);
      addMidway(average.im, phasors.im, phasors.re, 1);
    }
  }

  private void drift(float[] to, float[] turn, float[] shake) {
    float[] normals = normal;
    float[] signs = sign;
    for (int i = 0; i < to.length; i++) {
      to[i] += turn[i] + shake[i] * normals[i] * signs[i];
    }
  }

  // A step turns by 3.5 at most, and over half of that these series are good to 3e-4.
  private static void halfSine(float[] angle, float[] sin) {
    for (int i = 0; i < angle.length; i++) {
      float square = angle[i] * angle[i];
      sin[i] =
          angle[i] * (0.5f + square * (square * (1f / 3840 - square * (1f / 645_120)) - 1f / 48));
    }
  }

  private static void halfCosine(float[] angle, float[] cos) {
    for (int i = 0; i < angle.length; i++) {
      float square = angle[i] * angle[i];
      cos[i] =
          1
              + square
                  * (square * (1f / 384 + square * (square * (1f / 10_321_920) - 1f / 46_080))
                      - 1f / 8);
    }
  }

  private static void doubleAngle(float[] cos, float[] sin) {
    for (int i = 0; i < cos.length; i++) {
      float x = cos[i];
      float y = sin[i];
      cos[i] = x * x - y * y;
      sin[i] = 2 * x * y;
    }
  }

  private static void normalize(float[] re, float[] im) {
    for (int i = 0; i < re.length; i++) {
      float x = re[i];
      float y = im[i];
      float factor = 1.5f - 0.5f * (x * x + y * y);
      re[i] = x * factor;
      im[i] = y * factor;
    }
  }

  /** A midpoint step, with the pull at the midpoint expanded to second order. */
  private void couple(float[] re, float[] im, float[] half) {
    float[] pullRe = pull.re;
    float[] pullIm = pull.im;
    float[] to = angle;
    for (int i = 0; i < to.length; i++) {
      float along = pullRe[i] * re[i] + pullIm[i] * im[i];
      float across = pullIm[i] * re[i] - pullRe[i] * im[i];
      float turn = 0.5f * across;
      half[i] = turn;
      to[i] = across * (1 - 0.5f * (along + turn * turn));
    }
  }

  private void addMidway(float[] sum, float[] part, float[] other, float side) {
    float[] half = rotation.im;
    float weight = 1f / steps.count;
    for (int i = 0; i < sum.length; i++) {
      float turn = half[i];
      sum[i] += weight * (part[i] * (1 - 0.5f * turn * turn) + side * other[i] * turn);
    }
  }
}
