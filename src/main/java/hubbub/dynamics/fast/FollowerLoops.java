package hubbub.dynamics.fast;

import java.util.EnumSet;

/**
 * The loops that move a batch of followers, in their order. Each is short and has one index that
 * starts at 0, because only then does the JIT of Java 17 turn it into vector instructions. As
 * constants of an enum they are not inlined into each other's callers, which shortens the warm-up.
 */
enum FollowerLoops {
  /** Scales the influencers' part of the input by its share, and adds the followers' part. */
  BLEND {
    @Override
    void run(FollowerBatch batch, FollowerSteps steps) {
      float[] re = batch.input.re;
      float[] im = batch.input.im;
      float[] restRe = batch.rest.re;
      float[] restIm = batch.rest.im;
      float[] share = batch.share;
      float gainRe = steps.gainRe;
      float gainIm = steps.gainIm;
      for (int i = 0; i < batch.count; i++) {
        float x = restRe[i];
        float y = restIm[i];
        float scale = share[i];
        re[i] = re[i] * scale + (gainRe * x - gainIm * y);
        im[i] = im[i] * scale + (gainIm * x + gainRe * y);
      }
    }
  },

  SHAKE {
    @Override
    void run(FollowerBatch batch, FollowerSteps steps) {
      float[] angle = batch.angle;
      float[] normal = batch.normal;
      float[] sign = batch.sign;
      float size = steps.shake;
      for (int i = 0; i < batch.count; i++) {
        angle[i] += size * normal[i] * sign[i];
      }
    }
  },

  /** Heun's step, with the pull at the predicted phase expanded to second order. */
  PULL {
    @Override
    void run(FollowerBatch batch, FollowerSteps steps) {
      float[] angle = batch.angle;
      float[] inRe = batch.input.re;
      float[] inIm = batch.input.im;
      float[] re = batch.phasors.re;
      float[] im = batch.phasors.im;
      for (int i = 0; i < batch.count; i++) {
        float along = inRe[i] * re[i] + inIm[i] * im[i];
        float across = inIm[i] * re[i] - inRe[i] * im[i];
        float predicted = angle[i] + across;
        angle[i] = predicted * (1 - 0.5f * along - 0.25f * across * predicted);
      }
    }
  },

  ROTATE {
    @Override
    void run(FollowerBatch batch, FollowerSteps steps) {
      float[] angle = batch.angle;
      float[] re = batch.phasors.re;
      float[] im = batch.phasors.im;
      for (int i = 0; i < batch.count; i++) {
        float square = angle[i] * angle[i];
        float cos = 1 + square * (square * (1f / 24) - 0.5f);
        float sin = angle[i] * (1 + square * (square * (1f / 120) - 1f / 6));
        float x = re[i];
        float y = im[i];
        re[i] = x * cos - y * sin;
        im[i] = x * sin + y * cos;
      }
    }
  },

  /** Puts the phasors back on the circle, from which rounding moves them. */
  NORMALIZE {
    @Override
    void run(FollowerBatch batch, FollowerSteps steps) {
      float[] re = batch.phasors.re;
      float[] im = batch.phasors.im;
      for (int i = 0; i < batch.count; i++) {
        float x = re[i];
        float y = im[i];
        float factor = 1.5f - 0.5f * (x * x + y * y);
        re[i] = x * factor;
        im[i] = y * factor;
      }
    }
  };

  abstract void run(FollowerBatch batch, FollowerSteps steps);

  static FollowerLoops[] between(FollowerLoops first, FollowerLoops last) {
    return EnumSet.range(first, last).toArray(FollowerLoops[]::new);
  }
}
