package hubbub.files.graphs.input;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.LongConsumer;
import java.util.zip.GZIPInputStream;

/** A file's bytes, unpacked and counted. Reading stops when the thread is interrupted. */
public final class Bytes extends FilterInputStream {
  private static final int BUFFER = 1 << 16;
  private static final Map<String, String> SIGNATURES =
      Map.of(
          "PK\3\4", "zip",
          "\320\317\21\340", "workbook",
          "BZh91AY", "archive",
          "\3757zXZ", "archive",
          "7z\274\257", "archive",
          "MATLAB 5.0 MAT", "binary-matrix",
          "MATLAB 7.3 MAT", "binary-matrix",
          "\223NUMPY", "binary-matrix");

  private final ReadReport report;
  private final long limit;
  private final LongConsumer progress;
  private long count;

  private Bytes(InputStream in, ReadReport report, long limit, LongConsumer progress) {
    super(in);
    this.report = report;
    this.limit = limit;
    this.progress = progress;
  }

  static Bytes open(ReadReport report, Limits limits, LongConsumer progress) throws IOException {
    InputStream raw = new BufferedInputStream(Files.newInputStream(report.file()), BUFFER);
    try {
      raw.mark(2);
      boolean packed = raw.read() == 0x1f && raw.read() == 0x8b;
      raw.reset();
      InputStream plain = packed ? new GZIPInputStream(raw, BUFFER) : raw;
      return new Bytes(plain, report, limits.bytes(), progress);
    } catch (IOException e) {
      raw.close();
      throw e;
    }
  }

  /** Names the binary formats that people take for network files. */
  static void refuseKnownBinary(byte[] head, ReadReport report) {
    String text = new String(head, StandardCharsets.ISO_8859_1);
    SIGNATURES.forEach(
        (signature, cause) -> {
          if (text.startsWith(signature)) {
            throw report.refusal(cause);
          }
        });
    if (text.startsWith("ustar", 257) && text.indexOf(0) >= 0) {
      throw report.refusal("archive");
    }
  }

  public static void checkCancelled() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }

  long count() {
    return count;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    checkCancelled();
    int read = in.read(buffer, offset, length);
    count += Math.max(0, read);
    if (count > limit) {
      throw report.at(0).refusal("too-large", limit / 1_000_000);
    }
    progress.accept(count);
    return read;
  }
}
