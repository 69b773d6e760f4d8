package hubbub.dynamics;

/** Each influencer's phasor, averaged exponentially over the last few time units. */
final class RunningMeans {
  private static final double MEMORY = 4;

  private final Field means;
  private double filled;

  /** The first values stand only until there is something to average. */
  RunningMeans(Field first) {
    means = first.copy();
  }

  RunningMeans copy() {
    RunningMeans copy = new RunningMeans(means);
    copy.filled = filled;
    return copy;
  }

  void add(Field phasors, double duration) {
    double rate = duration / MEMORY;
    filled += rate * (1 - filled);
    float weight = (float) (rate / filled);
    for (int rank = 0; rank < means.size(); rank++) {
      means.re[rank] += weight * (phasors.re[rank] - means.re[rank]);
      means.im[rank] += weight * (phasors.im[rank] - means.im[rank]);
    }
  }

  Field values() {
    return means.copy();
  }
}
