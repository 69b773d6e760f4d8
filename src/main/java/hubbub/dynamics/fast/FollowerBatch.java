package hubbub.dynamics.fast;

import hubbub.dynamics.numeric.ComplexArray;
import hubbub.dynamics.numeric.Noise;

/** The working space in which up to {@link #SIZE} followers are moved by one step. */
final class FollowerBatch {
  static final int SIZE = Noise.WINDOW;

  /** The gain times each follower's mean input, to be filled in before {@link #move}. */
  final ComplexArray input = new ComplexArray(SIZE);

  final ComplexArray phasors = new ComplexArray(SIZE);
  final ComplexArray rest = new ComplexArray(SIZE);
  final float[] share = new float[SIZE];
  final float[] angle = new float[SIZE];
  final float[] normal = new float[SIZE];
  final float[] sign = new float[SIZE];
  int count;
  private int first;

  void select(int firstFollower, int end) {
    first = firstFollower;
    count = end - firstFollower;
  }

  void loadInput(ComplexArray all) {
    load(all.re, input.re);
    load(all.im, input.im);
  }

  /** Fetches what {@link FollowerLoops#BLEND} needs. */
  void loadRest(float[] shares, ComplexArray fromFollowers) {
    load(shares, share);
    load(fromFollowers.re, rest.re);
    load(fromFollowers.im, rest.im);
  }

  void move(ComplexArray followers, FollowerLoops[] passes, FollowerSteps steps, Noise noise) {
    load(followers.re, phasors.re);
    load(followers.im, phasors.im);
    load(steps.turn, angle);
    noise.fill(normal, sign, count);
    for (FollowerLoops loop : passes) {
      loop.run(this, steps);
    }
    System.arraycopy(phasors.re, 0, followers.re, first, count);
    System.arraycopy(phasors.im, 0, followers.im, first, count);
  }

  private void load(float[] all, float[] part) {
    System.arraycopy(all, first, part, 0, count);
  }
}
