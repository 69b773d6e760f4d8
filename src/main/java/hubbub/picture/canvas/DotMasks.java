package hubbub.picture.canvas;

import java.util.HashMap;
import java.util.Map;

/** How much of each pixel a disc covers, for each size in use and each place within a pixel. */
final class DotMasks {
  static final int FINE_BITS = 2;
  static final int FINE = 1 << FINE_BITS;

  private static final int SIZES_PER_PIXEL = 8;
  private static final int MOST_SIZES = 128;

  private final Map<Integer, Masks> bySize = new HashMap<>();
  private int lastSize = SIZES_PER_PIXEL;
  private Masks last = new Masks(1);

  Masks of(double radius) {
    int size = Math.max(1, (int) (radius * SIZES_PER_PIXEL + 0.5));
    if (size != lastSize) {
      if (bySize.size() > MOST_SIZES) {
        bySize.clear();
      }
      last = bySize.computeIfAbsent(size, unused -> new Masks((double) size / SIZES_PER_PIXEL));
      lastSize = size;
    }
    return last;
  }

  static final class Masks {
    private final double radius;
    private final int side;
    private final byte[][] covers = new byte[FINE * FINE][];

    Masks(double radius) {
      this.radius = radius;
      this.side = (int) Math.ceil(2 * radius) + 1;
    }

    int side() {
      return side;
    }

    /** From a mask's corner to the disc's centre. */
    double margin() {
      return radius;
    }

    byte[] at(int fineX, int fineY) {
      int index = fineY * FINE + fineX;
      if (covers[index] == null) {
        covers[index] = cover(radius + (fineX + 0.5) / FINE, radius + (fineY + 0.5) / FINE);
      }
      return covers[index];
    }

    private byte[] cover(double x, double y) {
      byte[] cover = new byte[side * side];
      for (int row = 0; row < side; row++) {
        for (int column = 0; column < side; column++) {
          double inside = radius + 0.5 - Math.hypot(column + 0.5 - x, row + 0.5 - y);
          cover[row * side + column] = (byte) Math.round(255 * Math.max(0, Math.min(1, inside)));
        }
      }
      return cover;
    }
  }
}
