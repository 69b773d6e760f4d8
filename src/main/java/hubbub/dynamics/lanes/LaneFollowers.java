package hubbub.dynamics.lanes;

import hubbub.dynamics.numeric.ComplexArray;

/** The followers of all lanes. */
public interface LaneFollowers {
  /** Writes each influencer's present input from the followers. */
  void feed(ComplexArray input);

  /** Takes one step, given the influencers' phasors averaged over it. */
  void step(ComplexArray influencers);

  /** Adds each lane's R to its sum. */
  void addOrders(double[] sums);
}
