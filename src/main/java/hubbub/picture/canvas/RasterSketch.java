package hubbub.picture.canvas;

import hubbub.picture.Surface;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;

/** Writes marks straight into an image's pixels, many times faster than Java 2D fills shapes. */
final class RasterSketch implements Sketch {

  /** A dot of a smaller radius, in pixels, has about the area of one pixel. */
  private static final double SPECK = 0.65;

  private final BufferedImage image;
  private final int[] pixels;
  private final int width;
  private final int height;
  private final double scale;
  private final Graphics2D graphics;
  private final DotMasks masks = new DotMasks();
  private final Strokes strokes;

  RasterSketch(int width, int height, double scale) {
    this.width = width;
    this.height = height;
    this.scale = scale;
    image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    strokes = new Strokes(width, height);
    graphics = image.createGraphics();
    Surface.prepare(graphics);
    graphics.scale(scale, scale);
  }

  BufferedImage image() {
    return image;
  }

  int[] pixels() {
    return pixels;
  }

  @Override
  public Graphics2D graphics() {
    return graphics;
  }

  @Override
  public void dot(double x, double y, double radius, int rgb, double opacity) {
    if (radius * scale < SPECK) {
      speck(x * scale, y * scale, rgb, opacity);
      return;
    }
    DotMasks.Masks mask = masks.of(radius * scale);
    int side = mask.side();
    double left = x * scale - mask.margin();
    double top = y * scale - mask.margin();
    if (!(left > -side && left < width && top > -side && top < height)) {
      return;
    }
    int fineX = (int) ((left + side) * DotMasks.FINE) - side * DotMasks.FINE;
    int fineY = (int) ((top + side) * DotMasks.FINE) - side * DotMasks.FINE;
    byte[] cover = mask.at(fineX & (DotMasks.FINE - 1), fineY & (DotMasks.FINE - 1));
    int column = fineX >> DotMasks.FINE_BITS;
    int row = fineY >> DotMasks.FINE_BITS;
    int strength = (int) (opacity * 258);
    int from = Math.max(0, -column);
    int to = Math.min(side, width - column);
    for (int j = Math.max(0, -row); j < Math.min(side, height - row); j++) {
      int line = (row + j) * width + column;
      for (int i = from; i < to; i++) {
        int alpha = ((cover[j * side + i] & 0xff) * strength) >> 8;
        pixels[line + i] = blend(pixels[line + i], rgb, alpha);
      }
    }
  }

  private void speck(double x, double y, int rgb, double opacity) {
    if (x >= 0 && x < width && y >= 0 && y < height) {
      int pixel = ((int) y) * width + (int) x;
      pixels[pixel] = opacity == 1 ? rgb : blend(pixels[pixel], rgb, (int) (256 * opacity));
    }
  }

  @Override
  public void web(float[] ends, int lines, double thickness, Color colour, double opacity) {
    float[] coverage = new float[pixels.length];
    for (int i = 0; i < 4 * lines; i += 4) {
      strokes.add(coverage, ends, i, (float) scale, (float) (thickness * scale));
    }
    float gain = (float) (opacity / DENSEST_WEB);
    int rgb = colour.getRGB();
    for (int i = 0; i < coverage.length; i++) {
      if (coverage[i] > 0) {
        float depth = coverage[i] * gain;
        pixels[i] = blend(pixels[i], rgb, (int) (256 * DENSEST_WEB * depth / (1 + depth)));
      }
    }
  }

  @Override
  public void trace(float[] points, int count, double thickness, Color colour, double opacity) {
    strokes.trace(
        pixels,
        points,
        count,
        (float) scale,
        (float) (thickness * scale),
        colour.getRGB(),
        (float) opacity);
  }

  /** Lays a colour over another, with an alpha from 0 to 256. */
  static int blend(int under, int over, int alpha) {
    int redBlue = ((over & 0xff00ff) * alpha + (under & 0xff00ff) * (256 - alpha)) >>> 8;
    int green = ((over & 0xff00) * alpha + (under & 0xff00) * (256 - alpha)) >>> 8;
    return (redBlue & 0xff00ff) | (green & 0xff00);
  }
}
