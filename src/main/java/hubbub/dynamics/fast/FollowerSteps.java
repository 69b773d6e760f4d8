package hubbub.dynamics.fast;

import hubbub.dynamics.Parameters;
import hubbub.dynamics.numeric.ComplexArray;
import hubbub.dynamics.numeric.PhaseTable;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/** The coefficients of one step of the followers, for given parameters. Immutable. */
final class FollowerSteps {
  /**
   * A follower that turns further than this in a step is an outlier: the batch's polynomial
   * approximations do not hold for it.
   */
  private static final double OUTLIER_TURN = 0.2;

  /** The angle that each follower turns in a step without coupling; 0 for an outlier. */
  final float[] turn;

  final float shake;

  /** The duration of the step times exp(−iα). */
  final float gainRe;

  final float gainIm;

  private final float[] frequencies;
  private final double duration;
  private final double spread;
  private final int[] outliers;
  private final ComplexArray halfTurns;

  /**
   * @param frequencies each follower's standard Cauchy number
   */
  FollowerSteps(float[] frequencies, double duration, Parameters parameters) {
    this.frequencies = frequencies;
    this.duration = duration;
    spread = parameters.spread();
    shake = (float) Math.sqrt(2 * parameters.followerNoise() * duration);
    Complex gain = PhaseTable.lag(parameters).multiply(duration);
    gainRe = (float) gain.real();
    gainIm = (float) gain.imag();
    turn = new float[frequencies.length];
    IntStream.Builder outlying = IntStream.builder();
    for (int follower = 0; follower < turn.length; follower++) {
      if (Math.abs(angle(follower)) > OUTLIER_TURN) {
        outlying.add(follower);
      } else {
        turn[follower] = (float) angle(follower);
      }
    }
    outliers = outlying.build().toArray();
    halfTurns = new ComplexArray(outliers.length);
    for (int i = 0; i < outliers.length; i++) {
      halfTurns.setPhase(i, PhaseTable.phase(angle(outliers[i]) / 2 % (2 * Math.PI)));
    }
  }

  private double angle(int follower) {
    return spread * duration * frequencies[follower];
  }

  FollowerSteps with(Parameters parameters) {
    return new FollowerSteps(frequencies, duration, parameters);
  }

  /** Turns the few followers far out in the Cauchy tail through half a step. */
  void turnOutliersHalfway(ComplexArray phasors) {
    for (int i = 0; i < outliers.length; i++) {
      phasors.turn(outliers[i], halfTurns.re[i], halfTurns.im[i]);
    }
  }
}
