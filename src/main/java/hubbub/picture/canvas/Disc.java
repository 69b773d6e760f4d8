package hubbub.picture.canvas;

import java.awt.Shape;

/** A circle on a surface, in points. */
public record Disc(double x, double y, double radius) {
  public Disc grown(double margin) {
    return new Disc(x, y, radius + margin);
  }

  public double distance(Disc other) {
    return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
  }

  public boolean contains(double pointX, double pointY) {
    return distance(new Disc(pointX, pointY, 0)) <= radius;
  }

  public Shape shape() {
    return Drawing.circle(x, y, radius);
  }
}
