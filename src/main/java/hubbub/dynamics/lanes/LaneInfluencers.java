package hubbub.dynamics.lanes;

import hubbub.dynamics.numeric.ComplexArray;
import hubbub.dynamics.numeric.Noise;

/** The influencers of all lanes. */
public interface LaneInfluencers {
  /** Goes through one step of the followers, and writes the phasors averaged over it. */
  void step(ComplexArray input, ComplexArray average, Noise noise);
}
