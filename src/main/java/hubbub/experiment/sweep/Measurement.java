package hubbub.experiment.sweep;

import java.util.List;

/**
 * What is known of R at one point of a sweep.
 *
 * @param standardError from batch means; NaN while too little has been measured
 * @param counts how often R fell into each of {@link #BINS} equal bins from 0 to 1
 * @param finished false while the point is still settling or being measured
 */
public record Measurement(
    double mean,
    double standardError,
    double standardDeviation,
    List<Long> counts,
    boolean finished) {
  public static final int BINS = 100;

  public Measurement {
    counts = List.copyOf(counts);
  }

  public long samples() {
    return counts.stream().mapToLong(Long::longValue).sum();
  }

  /** The probability density of R in each bin. Its integral is 1. */
  public double[] density() {
    double samples = (double) samples();
    return counts.stream().mapToDouble(count -> count * BINS / samples).toArray();
  }
}
