package hubbub.picture.canvas;

import java.util.Arrays;

/** Works out which pixels smooth lines cover. */
final class Strokes {
  private final int width;
  private final int height;
  private byte[] cover = new byte[0];
  private int[] touched = new int[1024];
  private int touchedCount;

  Strokes(int width, int height) {
    this.width = width;
    this.height = height;
  }

  /**
   * Adds the pixel coverage of the line whose ends start at an index, stepping along its longer
   * direction.
   */
  void add(float[] coverage, float[] ends, int index, float scale, float thickness) {
    boolean steep =
        Math.abs(ends[index + 3] - ends[index + 1]) > Math.abs(ends[index + 2] - ends[index]);
    int along = steep ? 1 : 0;
    float start = ends[index + along] * scale;
    float end = ends[index + 2 + along] * scale;
    if (start == end) {
      return;
    }
    float offset = ends[index + 1 - along] * scale;
    float slope = (ends[index + 3 - along] * scale - offset) / (end - start);
    float half = thickness * (float) Math.sqrt(1 + slope * slope) / 2;
    int last = (int) Math.min(steep ? height : width, Math.max(start, end) + 0.5f);
    int alongStride = steep ? width : 1;
    int acrossStride = steep ? 1 : width;
    float acrossLimit = steep ? width : height;
    for (int step = (int) Math.max(0, Math.min(start, end) + 0.5f); step < last; step++) {
      float middle = offset + (step + 0.5f - start) * slope;
      float low = middle - half > 0 ? middle - half : 0;
      float high = middle + half < acrossLimit ? middle + half : acrossLimit;
      for (int cell = (int) low; low < high; cell++) {
        float edge = cell + 1 < high ? cell + 1 : high;
        coverage[step * alongStride + cell * acrossStride] += edge - low;
        low = edge;
      }
    }
  }

  /** Draws a line with round joins, covering each pixel once however often it is crossed. */
  void trace(
      int[] pixels,
      float[] points,
      int count,
      float scale,
      float thickness,
      int rgb,
      float opacity) {
    if (cover.length == 0) {
      cover = new byte[width * height];
    }
    for (int i = 0; i < 2 * count - 2; i += 2) {
      segment(
          points[i] * scale,
          points[i + 1] * scale,
          points[i + 2] * scale,
          points[i + 3] * scale,
          thickness / 2 + 0.5f);
    }
    int strength = (int) (opacity * 258);
    for (int i = 0; i < touchedCount; i++) {
      int pixel = touched[i];
      pixels[pixel] =
          RasterSketch.blend(pixels[pixel], rgb, ((cover[pixel] & 0xff) * strength) >> 8);
      cover[pixel] = 0;
    }
    touchedCount = 0;
  }

  private void segment(float x0, float y0, float x1, float y1, float reach) {
    float dx = x1 - x0;
    float dy = y1 - y0;
    float inverse = 1 / (dx * dx + dy * dy + 1e-9f);
    int left = Math.max(0, (int) (Math.min(x0, x1) - reach + 0.5f));
    int right = Math.min(width, (int) (Math.max(x0, x1) + reach + 0.5f));
    int bottom = Math.min(height, (int) (Math.max(y0, y1) + reach + 0.5f));
    for (int row = Math.max(0, (int) (Math.min(y0, y1) - reach + 0.5f)); row < bottom; row++) {
      for (int column = left; column < right; column++) {
        float px = column + 0.5f - x0;
        float py = row + 0.5f - y0;
        float along = Math.max(0, Math.min(1, (px * dx + py * dy) * inverse));
        px -= along * dx;
        py -= along * dy;
        float inside = reach - (float) Math.sqrt(px * px + py * py);
        if (inside > 0.004f) {
          mark(row * width + column, inside >= 1 ? 255 : (int) (255 * inside));
        }
      }
    }
  }

  private void mark(int pixel, int amount) {
    int before = cover[pixel] & 0xff;
    if (amount > before) {
      cover[pixel] = (byte) amount;
      if (before == 0) {
        if (touchedCount == touched.length) {
          touched = Arrays.copyOf(touched, 2 * touchedCount);
        }
        touched[touchedCount++] = pixel;
      }
    }
  }
}
