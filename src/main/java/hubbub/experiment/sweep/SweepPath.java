package hubbub.experiment.sweep;

import hubbub.dynamics.Parameters;
import hubbub.text.Texts;
import java.util.List;

/** The sequence of parameter values that a sweep visits. Its points are numbered from 0. */
public sealed interface SweepPath {
  /** The horizontal axis. */
  Axis axis();

  int points();

  /** Where on the horizontal axis a point lies. */
  int column(int point);

  default List<Axis> axes() {
    return List.of(axis());
  }

  /** The given parameters, with the varied ones set to their values at a point. */
  default Parameters at(int point, Parameters others) {
    return others.with(axis().parameter(), axis().value(column(point)));
  }

  /** Every value from a fresh start. */
  record Line(Axis axis) implements SweepPath {
    @Override
    public int points() {
      return axis.points();
    }

    @Override
    public int column(int point) {
      return point;
    }
  }

  /** Along the axis and back again, each point going on from the state that the last one left. */
  record Loop(Axis axis) implements SweepPath {
    public Loop {
      if (axis.points() < 2) {
        throw Texts.refusal("sweep.short-loop");
      }
    }

    @Override
    public int points() {
      return 2 * axis.points();
    }

    @Override
    public int column(int point) {
      return point < axis.points() ? point : points() - 1 - point;
    }

    public boolean rises(int point) {
      return (point < axis.points()) == (axis.from() < axis.to());
    }
  }

  /** Every pair of values of two parameters from a fresh start, row by row. */
  record Grid(Axis axis, Axis rows) implements SweepPath {
    public static final int MOST_POINTS = 10_000;

    public Grid {
      if (axis.parameter() == rows.parameter()) {
        throw Texts.refusal("sweep.same-parameter", axis.parameter().label());
      }
      if (axis.points() * rows.points() > MOST_POINTS) {
        throw Texts.refusal("sweep.large-map", MOST_POINTS, axis.points(), rows.points());
      }
    }

    @Override
    public int points() {
      return axis.points() * rows.points();
    }

    @Override
    public int column(int point) {
      return point % axis.points();
    }

    public int row(int point) {
      return point / axis.points();
    }

    public int point(int column, int row) {
      return row * axis.points() + column;
    }

    @Override
    public List<Axis> axes() {
      return List.of(axis, rows);
    }

    @Override
    public Parameters at(int point, Parameters others) {
      return SweepPath.super.at(point, others).with(rows.parameter(), rows.value(row(point)));
    }
  }
}
