package hubbub.experiment.sweep;

import hubbub.experiment.BatchMeans;
import java.util.Arrays;

/** Collects values of R into a {@link Measurement}. */
final class OrderStatistics {
  private final BatchMeans batches;
  private final long[] counts = new long[Measurement.BINS];

  OrderStatistics(long planned) {
    batches = new BatchMeans(planned);
  }

  void add(double order) {
    batches.add(order);
    counts[Math.min(Measurement.BINS - 1, (int) (order * Measurement.BINS))]++;
  }

  /** Without an error where the values come from a transient, which has no mean to estimate. */
  Measurement measurement(boolean settled, boolean finished) {
    BatchMeans.Estimate estimate = batches.estimate();
    return new Measurement(
        estimate.mean(),
        settled ? estimate.standardError() : Double.NaN,
        estimate.standardDeviation(),
        Arrays.stream(counts).boxed().toList(),
        finished);
  }
}
