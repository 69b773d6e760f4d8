package hubbub.files.graphs.input;

import hubbub.network.traversal.Cancellation;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;

/** A stream that is counted, and that stops when its thread is interrupted. */
public final class Bytes extends InputStream {
  private final InputStream in;
  private final LongConsumer counted;
  private long count;

  Bytes(InputStream in, LongConsumer counted) {
    this.in = in;
    this.counted = counted;
  }

  long count() {
    return count;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    Cancellation.check();
    int read = in.read(buffer, offset, length);
    count += Math.max(0, read);
    counted.accept(count);
    return read;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
