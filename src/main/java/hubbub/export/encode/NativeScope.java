package hubbub.export.encode;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.javacpp.Pointer;

/** FFmpeg's objects, which no garbage collector frees. Closing frees them, the newest first. */
public final class NativeScope implements AutoCloseable {
  private final Deque<Runnable> releases = new ArrayDeque<>();

  public <P extends Pointer> P own(P pointer, Consumer<P> release) {
    releases.push(() -> release.accept(pointer));
    return pointer;
  }

  /** For memory that JavaCPP itself allocated. */
  public <P extends Pointer> P own(P pointer) {
    return own(pointer, Pointer::close);
  }

  /** Throws for a negative FFmpeg result, with its message, such as "No space left on device". */
  static void check(int result) throws IOException {
    if (result < 0) {
      byte[] words = new byte[256];
      avutil.av_strerror(result, words, words.length);
      String padded = new String(words, StandardCharsets.UTF_8);
      throw new IOException(padded.substring(0, padded.indexOf('\0')));
    }
  }

  @Override
  public void close() {
    while (!releases.isEmpty()) {
      releases.pop().run();
    }
  }
}
