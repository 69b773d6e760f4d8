package hubbub.ui.resonance;

import hubbub.experiment.sweep.Axis;
import hubbub.experiment.sweep.Measurement;
import hubbub.experiment.sweep.SweepPath;
import hubbub.experiment.sweep.SweepResult;
import hubbub.picture.sweep.SweepPicture.Layer;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import java.awt.geom.Rectangle2D;
import java.util.stream.Collectors;

/** A sweep's points as places on its chart. */
final class PointPicker {
  private PointPicker() {}

  /** The point at a place on the chart's axes. Of a loop's two ways, the nearer one. */
  static int at(SweepResult result, double x, double y) {
    SweepPath course = result.sweep().course();
    int column = course.axis().nearest(x);
    if (course instanceof SweepPath.Grid grid) {
      return grid.point(column, grid.rows().nearest(y));
    }
    int back = course.points() - 1 - column;
    boolean onWayBack =
        course instanceof SweepPath.Loop && distance(result, back, y) < distance(result, column, y);
    return onWayBack ? back : column;
  }

  private static double distance(SweepResult result, int point, double order) {
    Measurement measured = result.points().get(point);
    return measured == null ? 2 : Math.abs(measured.mean() - order);
  }

  /** The point so many steps to the right and up. Up or down changes between a loop's two ways. */
  static int beside(SweepPath course, int point, int right, int up) {
    int column = step(course.axis(), course.column(point), right);
    if (course instanceof SweepPath.Grid grid) {
      return grid.point(column, step(grid.rows(), grid.row(point), up));
    }
    boolean onWayBack =
        course instanceof SweepPath.Loop && (point >= course.axis().points()) == (up == 0);
    return onWayBack ? course.points() - 1 - column : column;
  }

  private static int step(Axis axis, int index, int steps) {
    int next = index + (axis.from() < axis.to() ? steps : -steps);
    return Math.max(0, Math.min(axis.points() - 1, next));
  }

  /** A point's column or cell, on the chart's axes. */
  static Rectangle2D cell(SweepPath course, int point) {
    double left = course.axis().valueAt(course.column(point) - 0.5);
    double right = course.axis().valueAt(course.column(point) + 0.5);
    Rectangle2D cell = new Rectangle2D.Double();
    if (course instanceof SweepPath.Grid grid) {
      int row = grid.row(point);
      cell.setFrameFromDiagonal(
          left, grid.rows().valueAt(row - 0.5), right, grid.rows().valueAt(row + 0.5));
    } else {
      cell.setFrameFromDiagonal(left, 0, right, 1);
    }
    return cell;
  }

  /** Such as "q = 1: mean R 0.722 ± 0.010, theory 0.798." */
  static String inWords(Layer layer, int point) {
    SweepPath course = layer.sweep().course();
    String place =
        course.axes().stream()
            .map(Axis::parameter)
            .map(
                parameter ->
                    Texts.get(
                        "sweep.setting",
                        parameter.symbol(),
                        Numbers.brief(layer.sweep().parameters(point).get(parameter))))
            .collect(Collectors.joining(", "));
    if (course instanceof SweepPath.Loop loop) {
      place = Texts.get(loop.rises(point) ? "resonance.way-up" : "resonance.way-down", place);
    }
    Measurement measured = layer.result().points().get(point);
    String found = Texts.get("resonance.unmeasured");
    if (measured != null) {
      String key = measured.finished() ? "resonance.measured" : "resonance.rough";
      found = Texts.get(key, measured.mean(), 2 * measured.standardError());
    }
    return Texts.get("resonance.point", place, found, layer.prediction().orders().get(point));
  }
}
