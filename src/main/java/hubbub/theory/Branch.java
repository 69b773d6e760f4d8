package hubbub.theory;

import java.util.List;

/**
 * A curve of fixed points over (q, R). Stable branches run towards larger q and unstable ones back,
 * so the region where R grows is always on the right.
 */
public record Branch(List<Point> points, boolean stable) {
  public record Point(double q, double order) {}

  public Branch {
    points = List.copyOf(points);
  }
}
