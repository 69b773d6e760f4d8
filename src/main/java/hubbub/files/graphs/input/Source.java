package hubbub.files.graphs.input;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.LongConsumer;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;

/** Bytes that can be read many times: a file, a member of an archive, or a sheet written out. */
public final class Source {
  private static final int HEAD = 4096;
  private static final int BUFFER = 1 << 16;

  private final String name;
  private final long size;
  private final Opener opener;
  private final @Nullable Path path;
  private final Allowance allowance;
  private long spent;

  @FunctionalInterface
  public interface Opener {
    InputStream open() throws IOException;
  }

  private Source(String name, long size, Opener opener, @Nullable Path path, Allowance allowance) {
    this.name = name;
    this.size = size;
    this.opener = opener;
    this.path = path;
    this.allowance = allowance;
  }

  public static Source of(Path file, Limits limits) throws IOException {
    return new Source(
        String.valueOf(file.getFileName()),
        Files.size(file),
        () -> Files.newInputStream(file),
        file,
        new Allowance(limits));
  }

  /** Something inside this source, which counts towards the same limit. */
  public Source inner(String innerName, long innerSize, Opener innerOpener) {
    return new Source(innerName, innerSize, innerOpener, null, allowance);
  }

  /** In lower case, and without the ending that packing adds. */
  public String plainName() {
    return name.toLowerCase(Locale.ROOT).replaceFirst("\\.(gz|bz2)$", "");
  }

  public Allowance allowance() {
    return allowance;
  }

  /** The first bytes, unpacked. */
  public byte[] head(ReadReport report) throws IOException {
    try (InputStream in = open(report)) {
      return in.readNBytes(HEAD);
    }
  }

  public Bytes open(ReadReport report) throws IOException {
    return open(report, count -> {});
  }

  /** Unpacks gzip and bzip2, and tells how many bytes have come out. */
  Bytes open(ReadReport report, LongConsumer progress) throws IOException {
    Bytes raw = new Bytes(opener.open(), count -> {});
    try {
      return new Bytes(
          unpacked(new BufferedInputStream(raw, BUFFER)),
          count -> {
            allowance.spend(Math.max(0, count - spent), report);
            spent = Math.max(spent, count);
            allowance.checkPace(count, (double) raw.count() / size, report);
            progress.accept(count);
          });
    } catch (IOException e) {
      raw.close();
      throw e;
    }
  }

  private static InputStream unpacked(InputStream in) throws IOException {
    in.mark(10);
    String start = new String(in.readNBytes(10), StandardCharsets.ISO_8859_1);
    in.reset();
    if (start.startsWith("\37\213")) {
      return new GZIPInputStream(in, BUFFER);
    }
    return start.matches("BZh[1-9]1AY&SY") ? new BZip2CompressorInputStream(in, true) : in;
  }

  /** For a zip archive, which is read from its end. One that is itself packed is held in memory. */
  public SeekableByteChannel channel(ReadReport report) throws IOException {
    if (path != null) {
      try (InputStream in = opener.open()) {
        if (in.read() == 'P') {
          return Files.newByteChannel(path);
        }
      }
    }
    try (InputStream in = open(report, count -> allowance.checkHeld(count, report))) {
      return new SeekableInMemoryByteChannel(in.readAllBytes());
    }
  }
}
