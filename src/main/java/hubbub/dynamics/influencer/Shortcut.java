package hubbub.dynamics.influencer;

import hubbub.dynamics.Parameters;
import hubbub.dynamics.Ticks;
import hubbub.dynamics.lanes.BlurredInfluencers;
import hubbub.dynamics.lanes.LaneInfluencers;
import hubbub.dynamics.lanes.LaneMatrix;
import hubbub.dynamics.lanes.SteppedInfluencers;
import hubbub.dynamics.numeric.ComplexArray;
import hubbub.dynamics.numeric.Noise;
import hubbub.dynamics.numeric.PhaseTable;
import hubbub.dynamics.numeric.SparseMatrix;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;

/**
 * From solver version 2 on, takes a single run's influencers through a tick that would need very
 * many small steps: in one draw if they are noisy enough, and else in the quicker steps of an
 * ensemble. It keeps nothing from one tick to the next.
 */
final class Shortcut {
  /** Up to this many small steps a tick, version 2 has the numbers of version 1. */
  static final int MOST_STEPS = 140;

  private final ComplexArray phasors;
  private final LaneInfluencers lane;

  Shortcut(Parameters parameters, int[] nodes, SparseMatrix peers) {
    LaneMatrix matrix = new LaneMatrix(peers, nodes.length, 1);
    phasors = new ComplexArray(nodes.length);
    lane =
        BlurredInfluencers.suits(parameters, nodes)
            ? new BlurredInfluencers(List.of(parameters), nodes, matrix, Ticks.time(1))
            : new SteppedInfluencers(
                InfluencerSteps.ofShortcut(parameters, nodes), matrix, phasors);
  }

  void step(long[] phases, ComplexArray input, ComplexArray average, Noise noise) {
    for (int k = 0; k < phases.length; k++) {
      phasors.setPhase(k, phases[k]);
    }
    lane.step(input, average, noise);
    for (int k = 0; k < phases.length; k++) {
      if (lane instanceof SteppedInfluencers stepped) {
        phases[k] =
            PhaseTable.phase(StrictMath.atan2(phasors.im[k], phasors.re[k]) + stepped.angle[k]);
        stepped.angle[k] = 0;
      } else { // A uniform phase, moved so that its mean is G.
        phases[k] = noise.nextBits();
        phasors.setPhase(k, phases[k]);
        Complex mean = ((BlurredInfluencers) lane).mean(k);
        phases[k] +=
            PhaseTable.phase(2 * (mean.imag() * phasors.re[k] - mean.real() * phasors.im[k]));
      }
    }
  }
}
