package hubbub.export.encode;

import java.awt.image.BufferedImage;
import java.io.IOException;

/** Turns frames into a movie as they come, holding on to none of them. */
public interface Encoder extends AutoCloseable {
  /** The frame is of type {@code INT_RGB}, and may be painted over once this returns. */
  void add(BufferedImage frame) throws IOException;

  /** How many bytes the frames so far have taken. */
  long bytes();

  /** Makes what has been added a complete movie. */
  void finish() throws IOException;

  /** Frees what it holds, whether or not the movie was finished. */
  @Override
  void close() throws IOException;
}
