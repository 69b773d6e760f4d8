package hubbub.experiment.sweep;

import hubbub.dynamics.Parameter;
import hubbub.text.Numbers;
import hubbub.text.Texts;

/** Values of one parameter, spaced on its own scale. They may rise or fall. */
public record Axis(Parameter parameter, double from, double to, int points) {
  public static final int MOST_POINTS = 1000;

  public Axis {
    from = parameter.checked(from);
    to = parameter.checked(to);
    if (points < 1 || points > MOST_POINTS) {
      throw Texts.refusal("sweep.bad-points", MOST_POINTS, points);
    }
    if (points > 1 && from == to) {
      throw Texts.refusal("sweep.no-range", Numbers.brief(from));
    }
  }

  /** An axis that can be drawn: on a logarithmic scale, neither end is 0. */
  public static Axis drawable(Parameter parameter, double from, double to, int points) {
    Axis axis = new Axis(parameter, from, to, points);
    if (parameter.isLogarithmic() && Math.min(from, to) < 1e-6) {
      throw Texts.refusal("sweep.log-zero", parameter.label(), Numbers.brief(parameter.logFloor()));
    }
    return axis;
  }

  /** The range over which the parameter matters at the standard values of the others. */
  public static Axis standard(Parameter parameter, int points) {
    return switch (parameter) {
      case Q -> new Axis(parameter, 0.1, 10, points);
      case LAMBDA -> new Axis(parameter, 0, 2, points);
      case GAP -> new Axis(parameter, 2, 200, points);
      case FOLLOWER_NOISE, SPREAD -> new Axis(parameter, 0, 0.1, points);
      case ALPHA -> new Axis(parameter, -1, 1, points);
    };
  }

  public double value(int index) {
    if (index == 0 || index == points - 1) {
      return index == 0 ? from : to;
    }
    double exact = parameter.between(from, to, (double) index / (points - 1));
    // Rounding lets a table say 0.3 and 0, not 0.30000000000000004 and 1e-17.
    return Math.rint(exact * 1e12) / 1e12 + 0.0;
  }

  /** The value at any place, even between the points or beyond the ends: 1.5 is a cell's edge. */
  public double valueAt(double place) {
    double fraction = points == 1 ? place : place / (points - 1);
    if (parameter.isLogarithmic()) {
      return from * Math.pow(points == 1 ? 2 : to / from, fraction);
    }
    return from + (points == 1 ? 0.1 : to - from) * fraction;
  }

  /** The point whose cell holds the value, or the end beyond which it lies. */
  public int nearest(double value) {
    double fraction =
        parameter.isLogarithmic()
            ? Math.log(value / from) / Math.log(to / from)
            : (value - from) / (to - from);
    return (int) Math.max(0, Math.min(points - 1, Math.round(fraction * (points - 1))));
  }
}
