package hubbub.export.encode;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;

/** Direct access to a frame. */
public final class Pixels {
  private Pixels() {}

  /** The image's own array, row by row. The top byte of each pixel means nothing. */
  public static int[] of(BufferedImage image) {
    return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
  }
}
