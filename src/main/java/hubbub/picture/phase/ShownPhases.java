package hubbub.picture.phase;

import hubbub.dynamics.Leads;
import hubbub.dynamics.Level;
import hubbub.dynamics.Parameter;
import hubbub.experiment.Moment;
import hubbub.picture.PaintState;
import hubbub.picture.Theme;
import java.awt.Color;
import org.apache.commons.numbers.complex.Complex;

/** The phases as they are shown: turned with the mean phase if asked, and never strobing. */
public record ShownPhases(PaintState state, double turn) {
  /** An influencer that has no phase to show. */
  public static final Color PLAIN = new Color(0xdde1e6);

  /**
   * An average this short is mostly chance. This much of the lead that a weak pull gives is added,
   * or the influencer would jump about.
   */
  private static final double STEADYING = 0.04;

  /** The fastest that the eye follows an influencer, in radians a second. */
  private static final double FOLLOWABLE = 20;

  /** A time-averaged phasor of this length is shown in full colour. */
  private static final double FULL_STRENGTH = 0.16;

  public ShownPhases(PaintState state) {
    this(state, state.view().turning() ? state.moment().snapshot().meanField().arg() : 0);
  }

  /** Whether an influencer is slow enough to be shown as it is, rather than averaged. */
  public boolean follows(int rank) {
    return isSlow(rank, Math.max(1, value(Parameter.Q, rank)));
  }

  /** Whether its turning is slow enough, however much it jitters. */
  public boolean followsTurning(int rank) {
    return isSlow(rank, 1);
  }

  private boolean isSlow(int rank, double factor) {
    return state.moment().solver().level() != Level.AVERAGED
        && factor * value(Parameter.GAP, rank) * state.view().speed() <= FOLLOWABLE;
  }

  /** The average is taken in the followers' frame, so that it does not lag behind them. */
  public double influencerPhase(int rank) {
    Moment moment = state.moment();
    if (follows(rank)) {
      return moment.snapshot().nodes().phase(moment.network().influencers().get(rank)) - turn;
    }
    Complex expected =
        Complex.ofPolar(
            STEADYING, Math.atan2(1, value(Parameter.Q, rank)) - moment.parameters().alpha());
    return leads().input(rank).arg() + leads().mean(rank).add(expected).arg() - turn;
  }

  /** From 0, where the average has no direction, to 1. */
  public double influencerStrength(int rank) {
    return follows(rank)
        ? 1
        : Math.min(1, leads().mean(rank).abs() / FULL_STRENGTH)
            * Math.min(1, leads().input(rank).abs() / FULL_STRENGTH);
  }

  /** Always light, in either theme, so that a dark name on it never has to change colour. */
  public Color influencerColour(int rank) {
    return Theme.mix(PLAIN, PhaseColours.of(influencerPhase(rank)), influencerStrength(rank));
  }

  private double value(Parameter parameter, int rank) {
    return state
        .moment()
        .parameters()
        .get(parameter, state.moment().network().influencers().get(rank));
  }

  private Leads leads() {
    return state.moment().snapshot().leads();
  }
}
