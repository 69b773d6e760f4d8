package hubbub.export.encode;

import hubbub.export.movie.FrameSize;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.util.BitSet;

/** Tracks the image that a GIF's viewer shows, to find the smallest patch for the next frame. */
final class GifScreen {
  /** The transparent index. */
  static final int UNCHANGED = 0;

  private static final int ALL_COLOURS = 255;

  private final Quality quality;
  private final int width;
  private final int[] shown;

  /** The true colour that each pixel stood for when it was last drawn. */
  private final int[] meant;

  private final BitSet stale = new BitSet();

  private final Palette palette = new Palette();
  private boolean blank = true;

  record Patch(BufferedImage image, Point corner) {}

  GifScreen(FrameSize size, Quality quality) {
    this.quality = quality;
    width = size.width();
    shown = new int[width * size.height()];
    meant = new int[shown.length];
  }

  Patch update(int[] frame) {
    Rectangle box = findStale(frame);
    boolean most = stale.cardinality() > frame.length / 2;
    int[] colours = palette.choose(most ? ALL_COLOURS : quality.colours);
    IndexColorModel model =
        new IndexColorModel(8, colours.length, colours, 0, false, -1, DataBuffer.TYPE_BYTE);
    BufferedImage image =
        new BufferedImage(box.width, box.height, BufferedImage.TYPE_BYTE_INDEXED, model);
    byte[] indices = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    for (int at = stale.nextSetBit(0); at >= 0; at = stale.nextSetBit(at + 1)) {
      int index = palette.indexOf(frame[at]);
      meant[at] = frame[at];
      if (blank || distance(colours[index], frame[at]) < distance(shown[at], frame[at])) {
        shown[at] = colours[index];
        indices[(at / width - box.y) * box.width + at % width - box.x] = (byte) index;
      }
    }
    blank = false;
    return new Patch(image, box.getLocation());
  }

  private Rectangle findStale(int[] frame) {
    stale.clear();
    palette.clear();
    Rectangle box = new Rectangle(0, 0, -1, -1);
    for (int at = 0; at < frame.length; at++) {
      if (blank || (frame[at] != meant[at] && distance(frame[at], shown[at]) > quality.unnoticed)) {
        stale.set(at);
        palette.count(frame[at]);
        box.add(at % width, at / width);
      }
    }
    return stale.isEmpty()
        ? new Rectangle(1, 1)
        : new Rectangle(box.x, box.y, box.width + 1, box.height + 1);
  }

  private static int distance(int one, int other) {
    int largest = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      largest = Math.max(largest, Math.abs(((one >> shift) & 255) - ((other >> shift) & 255)));
    }
    return largest;
  }
}
