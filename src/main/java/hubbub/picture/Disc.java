package hubbub.picture;

import java.awt.Shape;

/** A circle on a surface, in points. */
record Disc(double x, double y, double radius) {
  Disc grown(double margin) {
    return new Disc(x, y, radius + margin);
  }

  double distance(Disc other) {
    return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
  }

  boolean contains(double pointX, double pointY) {
    return distance(new Disc(pointX, pointY, 0)) <= radius;
  }

  Shape shape() {
    return Ink.circle(x, y, radius);
  }
}
