package hubbub.picture.sweep;

import hubbub.experiment.sweep.Prediction;
import hubbub.theory.FixedPoint;
import java.util.List;
import org.jfree.data.xy.XYSeries;

/** Joins the theory's fixed points into lines, without bridging the jump at a fold. */
final class SweepBranches {
  private SweepBranches() {}

  /** The stable branches, or the unstable ones between them, with gaps between the pieces. */
  static XYSeries of(Prediction prediction, boolean stable) {
    XYSeries lines = new XYSeries(stable, false);
    List<Prediction.Place> curve = prediction.curve();
    int most = curve.stream().mapToInt(place -> orders(place, stable).size()).max().orElse(0);
    for (int fromTop = 0; fromTop < most; fromTop++) {
      for (int index = 0; index < curve.size(); index++) {
        Prediction.Place place = curve.get(index);
        Prediction.Place before = curve.get(Math.max(0, index - 1));
        List<Double> orders = orders(place, stable);
        Double order = fromTop < orders.size() ? orders.get(orders.size() - 1 - fromTop) : null;
        if (index == 0 || folds(before, place, stable)) {
          lines.add(place.value(), null, false);
          // R = 0 runs on through a fold, though its place in the list changes.
          if (order != null && orders(before, stable).contains(order)) {
            lines.add(before.value(), order, false);
          }
        }
        lines.add(place.value(), order, false);
      }
    }
    return lines;
  }

  private static boolean folds(Prediction.Place before, Prediction.Place after, boolean stable) {
    return orders(before, stable).size() != orders(after, stable).size();
  }

  // An unstable 0 or 1 separates no stable branches, and would only clutter the chart's edge.
  private static List<Double> orders(Prediction.Place place, boolean stable) {
    return place.fixedPoints().stream()
        .filter(point -> point.stable() == stable)
        .map(FixedPoint::order)
        .filter(order -> stable || (order > 0 && order < 1))
        .toList();
  }
}
