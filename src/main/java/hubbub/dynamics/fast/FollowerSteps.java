package hubbub.dynamics.fast;

import hubbub.dynamics.Parameters;
import hubbub.dynamics.numeric.ComplexArray;
import hubbub.dynamics.numeric.PhaseTable;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/** What the parameters make of one step of the followers. Immutable. */
final class FollowerSteps {
  /** A follower that turns further than this in a step is beyond the batch's polynomials. */
  private static final double RACING = 0.2;

  /** Each follower's free angle; 0 for a racer. */
  final float[] turn;

  final float shake;

  /** The duration of the step times exp(−iα). */
  final float gainRe;

  final float gainIm;

  private final float[] frequencies;
  private final double duration;
  private final double spread;
  private final int[] racers;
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
    IntStream.Builder racing = IntStream.builder();
    for (int follower = 0; follower < turn.length; follower++) {
      if (Math.abs(angle(follower)) > RACING) {
        racing.add(follower);
      } else {
        turn[follower] = (float) angle(follower);
      }
    }
    racers = racing.build().toArray();
    halfTurns = new ComplexArray(racers.length);
    for (int i = 0; i < racers.length; i++) {
      halfTurns.setPhase(i, PhaseTable.phase(angle(racers[i]) / 2 % (2 * Math.PI)));
    }
  }

  private double angle(int follower) {
    return spread * duration * frequencies[follower];
  }

  FollowerSteps with(Parameters parameters) {
    return new FollowerSteps(frequencies, duration, parameters);
  }

  /** Turns the few followers far out in the Cauchy tail through half a step. */
  void turnRacersHalfway(ComplexArray phasors) {
    for (int i = 0; i < racers.length; i++) {
      phasors.turn(racers[i], halfTurns.re[i], halfTurns.im[i]);
    }
  }
}
