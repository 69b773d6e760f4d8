package hubbub.picture.influencer;

import hubbub.dynamics.Parameter;
import hubbub.dynamics.Parameters;
import hubbub.experiment.Moment;
import hubbub.text.Texts;
import hubbub.theory.lead.LeadDensity;

/**
 * One influencer's mean pull on its followers, at the present strength of their arrow.
 *
 * @param drive Λ times the length of that arrow
 */
record Pull(double drive, double q, LeadDensity density) {
  /** What the pull does, in the order in which it is looked for. */
  enum Effect {
    NONE,
    LOCKED,
    BLURRED,
    SCATTERS,
    TURNS,
    GATHERS_QUIETLY,
    GATHERS
  }

  static Pull of(Moment moment, int rank) {
    Parameters at = moment.parameters();
    int node = moment.network().influencers().get(rank);
    return of(
        at.get(Parameter.LAMBDA, node) * moment.snapshot().leads().strength(rank),
        at.get(Parameter.Q, node),
        at.alpha());
  }

  static Pull of(double drive, double q, double alpha) {
    return new Pull(drive, q, new LeadDensity(drive, q, alpha));
  }

  double gathers() {
    return density.pull().real();
  }

  double turns() {
    return density.pull().imag();
  }

  /** The length of the pull without noise, which no noise exceeds. */
  double strongest() {
    return drive >= 1 ? 1 : Math.max(1e-9, drive / (1 + Math.sqrt(1 - drive * drive)));
  }

  Effect effect() {
    double length = density.pull().abs();
    double share = gathers() / strongest();
    if (drive < 1e-4) {
      return Effect.NONE;
    }
    if (length / strongest() < 0.22) {
      return Effect.BLURRED;
    }
    if (share < 0.15) {
      return share < -0.4 ? Effect.SCATTERS : Effect.TURNS;
    }
    if (drive > 1 && length > 0.85) {
      return Effect.LOCKED;
    }
    return q < 0.15 ? Effect.GATHERS_QUIETLY : Effect.GATHERS;
  }

  String sentence() {
    return Texts.get("live.influencer.effect." + Texts.id(effect()));
  }
}
