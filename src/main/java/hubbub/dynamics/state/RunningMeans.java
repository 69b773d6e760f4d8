package hubbub.dynamics.state;

import hubbub.dynamics.numeric.ComplexArray;

/** Each influencer's phasor, averaged exponentially over the last few time units. */
public final class RunningMeans {
  private static final double MEMORY = 4;

  private final ComplexArray means;
  private double filled;

  /** The first values stand only until there is something to average. */
  public RunningMeans(ComplexArray first) {
    means = first.copy();
  }

  public RunningMeans copy() {
    RunningMeans copy = new RunningMeans(means);
    copy.filled = filled;
    return copy;
  }

  public void add(ComplexArray phasors, double duration) {
    double rate = duration / MEMORY;
    filled += rate * (1 - filled);
    float weight = (float) (rate / filled);
    for (int rank = 0; rank < means.size(); rank++) {
      means.re[rank] += weight * (phasors.re[rank] - means.re[rank]);
      means.im[rank] += weight * (phasors.im[rank] - means.im[rank]);
    }
  }

  public ComplexArray values() {
    return means.copy();
  }
}
