package hubbub.experiment.sweep;

import java.util.Comparator;
import java.util.Map;
import java.util.Objects;

/**
 * The best influencer noise on a network, and what it gains over none. The highest of several noisy
 * means is too high on average, so the survey only picks q, and the gain comes from fresh runs.
 *
 * @param survey a short sweep of q
 * @param quiet R at q = 0, measured afresh
 * @param noisy R at the survey's best q, measured afresh
 */
public record BestNoise(SweepResult survey, Measurement quiet, Measurement noisy) {
  /** Student's t for a two-sided 95% interval from 20 batches. */
  private static final double T_95 = 2.093;

  /** A gain below this is of no use, however sure: the averaged model has no noise to hide it. */
  private static final double NEGLIGIBLE = 0.01;

  public double q() {
    return bestValue(survey);
  }

  public double gain() {
    return noisy.mean() - quiet.mean();
  }

  /** The half-width of the gain's 95% confidence interval. */
  public double margin() {
    return margin(noisy, quiet);
  }

  public boolean isSignificant() {
    return gain() > Math.max(margin(), NEGLIGIBLE);
  }

  /** The lowest q that the survey cannot tell from the best. */
  public double lowestAsGood() {
    return farthestAsGood(-1);
  }

  /** The highest q that the survey cannot tell from the best. */
  public double highestAsGood() {
    return farthestAsGood(1);
  }

  /** Whether a still better q may lie outside the range that was tried. */
  public boolean isAtEdge() {
    Axis axis = survey.sweep().course().axis();
    return q() == axis.from() || q() == axis.to();
  }

  static double bestValue(SweepResult survey) {
    return survey.sweep().course().axis().value(best(survey).getKey());
  }

  private static Map.Entry<Integer, Measurement> best(SweepResult survey) {
    return survey.points().entrySet().stream()
        .max(Comparator.comparingDouble(point -> point.getValue().mean()))
        .orElseThrow();
  }

  private double farthestAsGood(int direction) {
    Measurement best = best(survey).getValue();
    int farthest = best(survey).getKey();
    for (int point = farthest; survey.points().containsKey(point); point += direction) {
      Measurement other = Objects.requireNonNull(survey.points().get(point));
      if (best.mean() - other.mean() <= margin(best, other)) {
        farthest = point;
      }
    }
    return survey.sweep().course().axis().value(farthest);
  }

  private static double margin(Measurement one, Measurement other) {
    return T_95 * Math.hypot(one.standardError(), other.standardError());
  }
}
