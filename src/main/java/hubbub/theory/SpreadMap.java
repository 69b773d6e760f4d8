package hubbub.theory;

import hubbub.theory.Branch.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/**
 * γ(q, R) on a grid, whose contours are the resonance curves. Marching squares finds the cell edges
 * that a contour crosses, and root finding puts each point on the true curve.
 */
public final class SpreadMap {
  public static final double LEAST_NOISE = 0.01;
  public static final double MOST_NOISE = 100;

  /** Stands for γ = 0, whose contour would run along the grid's edge R = 1. */
  private static final double LEAST_SPREAD = 1e-9;

  private static final BrentSolver SOLVER = new BrentSolver(1e-7, 1e-7, 0);

  private final Flow flow;
  private final double[] noises;
  private final int rows;
  private final double[][] spreads;

  /** With this many cells along q, logarithmically, and along R. */
  public SpreadMap(double lambda, double alpha, int cells) {
    flow = new Flow(lambda, alpha);
    rows = cells + 1;
    noises = new double[rows];
    spreads = new double[rows][rows];
    for (int column = 0; column < rows; column++) {
      noises[column] = LEAST_NOISE * Math.pow(MOST_NOISE / LEAST_NOISE, (double) column / cells);
      for (int row = 0; row < rows; row++) {
        spreads[column][row] = flow.balancedSpread(noises[column], order(row));
      }
    }
  }

  /** The fixed points with R above 0 at this spread. */
  public List<Branch> branches(double gamma) {
    double level = Math.max(LEAST_SPREAD, gamma);
    NavigableMap<Integer, Integer> next = new TreeMap<>();
    for (int column = 0; column + 1 < rows; column++) {
      for (int row = 0; row + 1 < rows; row++) {
        crossCell(column, row, level, next);
      }
    }
    TreeSet<Integer> openStarts = new TreeSet<>(next.keySet());
    next.values().forEach(openStarts::remove);
    List<Branch> branches = new ArrayList<>();
    while (!next.isEmpty()) {
      List<Point> points = new ArrayList<>();
      Integer edge = openStarts.isEmpty() ? next.firstKey() : openStarts.pollFirst();
      for (; edge != null; edge = next.remove(edge)) {
        points.add(crossing(edge, level));
      }
      splitAtFolds(points, branches);
    }
    return branches;
  }

  /** The fixed point R = 0, cut where its stability changes. */
  public List<Branch> incoherentBranches(double gamma) {
    double level = Math.max(LEAST_SPREAD, gamma);
    List<Branch> branches = new ArrayList<>();
    Point from = new Point(LEAST_NOISE, 0);
    for (int column = 0; column < rows; column++) {
      boolean stable = spreads[column][0] <= level;
      boolean last = column == rows - 1;
      if (last || stable != (spreads[column + 1][0] <= level)) {
        Point to = last ? new Point(MOST_NOISE, 0) : crossing(edge(column, 0, false), level);
        branches.add(new Branch(stable ? List.of(from, to) : List.of(to, from), stable));
        from = to;
      }
    }
    return branches;
  }

  /**
   * Going clockwise round the cell, joins each edge that leaves the region above the level to the
   * one before.
   */
  private void crossCell(int column, int row, double level, NavigableMap<Integer, Integer> next) {
    boolean[] high = {
      spreads[column][row] > level,
      spreads[column][row + 1] > level,
      spreads[column + 1][row + 1] > level,
      spreads[column + 1][row] > level
    };
    for (int side = 0; side < 4; side++) {
      if (high[side] && !high[(side + 1) % 4]) {
        int exit = (side + 3) % 4;
        while (high[exit]) {
          exit = (exit + 3) % 4;
        }
        next.put(side(column, row, side), side(column, row, exit));
      }
    }
  }

  /** The cell's left, top, right or bottom edge. */
  private int side(int column, int row, int side) {
    return edge(side == 2 ? column + 1 : column, side == 1 ? row + 1 : row, side % 2 == 0);
  }

  private int edge(int column, int row, boolean upward) {
    return 2 * (column * rows + row) + (upward ? 1 : 0);
  }

  private Point crossing(int edge, double level) {
    int column = edge / 2 / rows;
    int row = edge / 2 % rows;
    double q = noises[column];
    if (edge % 2 == 1) {
      DoubleUnaryOperator excess = r -> flow.balancedSpread(q, r) - level;
      return new Point(q, SOLVER.findRoot(excess, order(row), order(row + 1)));
    }
    DoubleUnaryOperator excess = noise -> flow.balancedSpread(noise, order(row)) - level;
    return new Point(SOLVER.findRoot(excess, q, noises[column + 1]), order(row));
  }

  private double order(int row) {
    return (double) row / (rows - 1);
  }

  private static void splitAtFolds(List<Point> points, List<Branch> branches) {
    int start = 0;
    for (int end = 1; end < points.size(); end++) {
      boolean forward = points.get(end).q() >= points.get(end - 1).q();
      if (end == points.size() - 1 || forward != (points.get(end + 1).q() >= points.get(end).q())) {
        branches.add(new Branch(points.subList(start, end + 1), forward));
        start = end;
      }
    }
  }
}
