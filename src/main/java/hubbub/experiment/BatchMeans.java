package hubbub.experiment;

/** The mean and spread of a correlated series, with a standard error from 20 batch means. */
public final class BatchMeans {
  public static final int BATCHES = 20;

  private final double[] sums = new double[BATCHES];
  private final long[] counts = new long[BATCHES];
  private final long planned;
  private double squares;
  private long count;

  public record Estimate(double mean, double standardError, double standardDeviation) {}

  /** The batches divide the planned number of values evenly. */
  public BatchMeans(long planned) {
    this.planned = planned;
  }

  public void add(double value) {
    int batch = (int) Math.min(BATCHES - 1, count++ * BATCHES / planned);
    sums[batch] += value;
    counts[batch]++;
    squares += value * value;
  }

  /** From the values so far. The standard error is NaN until two batches have begun. */
  public Estimate estimate() {
    double total = 0;
    for (double sum : sums) {
      total += sum;
    }
    double mean = total / (double) count;
    double scatter = 0;
    int batches = 0;
    for (int batch = 0; batch < BATCHES; batch++) {
      if (counts[batch] > 0) {
        double deviation = sums[batch] / (double) counts[batch] - mean;
        scatter += deviation * deviation;
        batches++;
      }
    }
    return new Estimate(
        mean,
        batches < 2 ? Double.NaN : Math.sqrt(scatter / batches / (batches - 1)),
        Math.sqrt(Math.max(0, squares / (double) count - mean * mean)));
  }
}
