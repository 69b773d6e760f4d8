package hubbub.experiment.lesson;

import hubbub.experiment.History;

/**
 * Bounds on the mean of R over a stretch of a step.
 *
 * @param afterTrial whether the stretch counts from the trial, or from the start of a scene that is
 *     left alone
 * @param from in ticks
 * @param to in ticks
 * @param partition whose R is meant, or {@link History#GLOBAL}
 */
public record Claim(
    boolean afterTrial, long from, long to, int partition, double above, double below) {

  /** A claim with what was measured for it. */
  public record Finding(Claim claim, double mean) {
    public boolean holds() {
      return mean >= claim.above() && mean <= claim.below();
    }
  }
}
