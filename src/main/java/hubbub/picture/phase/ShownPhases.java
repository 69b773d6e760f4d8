package hubbub.picture.phase;

import hubbub.dynamics.Level;
import hubbub.dynamics.Parameter;
import hubbub.dynamics.Parameters;
import hubbub.dynamics.Phasors;
import hubbub.experiment.Moment;
import hubbub.picture.PaintState;
import hubbub.picture.Theme;
import java.awt.Color;

/** The phases as they are shown: turned with the mean phase if asked, and never strobing. */
public record ShownPhases(PaintState state, double turn) {
  /** The fastest that the eye follows an influencer, in radians a second. */
  private static final double FOLLOWABLE = 20;

  /** A time-averaged phasor of this length is shown in full colour. */
  private static final double FULL_STRENGTH = 0.16;

  public ShownPhases(PaintState state) {
    this(state, state.view().turning() ? state.moment().snapshot().meanField().arg() : 0);
  }

  /** Whether an influencer is slow enough to be shown as it is, rather than averaged. */
  public boolean follows(int rank) {
    Moment moment = state.moment();
    Parameters parameters = moment.parameters();
    int node = moment.network().influencers().get(rank);
    double rate =
        parameters.get(Parameter.GAP, node) * Math.max(1, parameters.get(Parameter.Q, node));
    return moment.solver().level() != Level.AVERAGED && rate * state.view().speed() <= FOLLOWABLE;
  }

  public double influencerPhase(int rank) {
    Moment moment = state.moment();
    return (follows(rank)
            ? moment.snapshot().nodes().phase(moment.network().influencers().get(rank))
            : means().phase(rank))
        - turn;
  }

  /** From 0, where the average has no direction, to 1. */
  public double influencerStrength(int rank) {
    return follows(rank) ? 1 : Math.min(1, means().abs(rank) / FULL_STRENGTH);
  }

  public Color influencerColour(int rank, Theme theme) {
    return PhaseColours.of(influencerPhase(rank), influencerStrength(rank), theme);
  }

  private Phasors means() {
    return state.moment().snapshot().influencerMeans();
  }
}
