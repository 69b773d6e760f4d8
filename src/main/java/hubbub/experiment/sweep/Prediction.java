package hubbub.experiment.sweep;

import hubbub.dynamics.Parameters;
import hubbub.theory.FixedPoint;
import hubbub.theory.FixedPoints;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the theory expects of a sweep. Making one takes a moment, so it is made once and kept.
 *
 * @param orders by point, the largest stable R
 * @param curve the fixed points at many places along the axis; none for a map
 */
public record Prediction(List<Double> orders, List<Place> curve) {
  private static final int PLACES = 240;

  /** The fixed points, in ascending order, at one value of the varied parameter. */
  public record Place(double value, List<FixedPoint> fixedPoints) {}

  public static Prediction of(Sweep sweep) {
    List<Double> orders =
        IntStream.range(0, sweep.course().points())
            .mapToObj(point -> largestStable(sweep.parameters(point)))
            .toList();
    if (sweep.course() instanceof SweepPath.Grid) {
      return new Prediction(orders, List.of());
    }
    return new Prediction(
        orders, IntStream.rangeClosed(0, PLACES).mapToObj(place -> at(sweep, place)).toList());
  }

  public static double largestStable(Parameters at) {
    return FixedPoints.largestStable(at.lambda(), at.q(), at.totalSpread(), at.alpha());
  }

  // The curve spans the outer columns too, as far as the parameter's range allows.
  private static Place at(Sweep sweep, int place) {
    Axis axis = sweep.course().axis();
    double wanted = axis.valueAt((double) place / PLACES * axis.points() - 0.5);
    double value = Math.max(axis.parameter().min(), Math.min(axis.parameter().max(), wanted));
    Parameters at = sweep.scenario().parameters().with(axis.parameter(), value);
    return new Place(value, FixedPoints.of(at.lambda(), at.q(), at.totalSpread(), at.alpha()));
  }
}
