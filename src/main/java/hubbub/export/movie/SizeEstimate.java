package hubbub.export.movie;

import hubbub.export.encode.Encoder;
import hubbub.export.encode.Mp4Encoder;
import hubbub.files.ClaimedFolder;
import hubbub.files.SafeFiles;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** Estimates a movie's size by encoding a few short runs of its frames. */
public final class SizeEstimate {
  private static final int RUNS = 4;
  private static final int FRAMES_IN_RUN = 5;

  /** The frames just after a cut cost more than usual. */
  private static final int SKIPPED = 2;

  private SizeEstimate() {}

  /** In bytes. The movie's options must fit the format. */
  public static long of(Movie movie, MovieFormat format) throws IOException, InterruptedException {
    try (ClaimedFolder scratch =
            SafeFiles.stagingIn(Path.of(System.getProperty("java.io.tmpdir")));
        Encoder encoder =
            format.open(
                format == MovieFormat.FRAMES ? scratch.path() : scratch.path().resolve("sample"),
                movie.options())) {
      return sample(movie, format, encoder);
    }
  }

  private static long sample(Movie movie, MovieFormat format, Encoder encoder)
      throws IOException, InterruptedException {
    MovieOptions options = movie.options();
    FrameSize size = options.size();
    BufferedImage image =
        new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_INT_RGB);
    Footage.Reel reel = movie.footage().open(part -> {});
    long frames = movie.frames();
    boolean whole = frames <= RUNS * FRAMES_IN_RUN;
    long[] costs = new long[(int) Math.min(frames, RUNS * FRAMES_IN_RUN)];
    for (int index = 0; index < costs.length; index++) {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      long run = index / FRAMES_IN_RUN;
      long frame =
          whole
              ? index
              : (2 * run + 1) * (frames - FRAMES_IN_RUN) / (2 * RUNS) + index % FRAMES_IN_RUN;
      reel.at(movie.ticksAt(frame), options).paint(image, size.scale(), options.theme());
      long before = encoder.bytes();
      encoder.add(image);
      costs[index] = encoder.bytes() - before;
    }
    if (whole) {
      return encoder.bytes();
    }
    double usual =
        IntStream.range(0, costs.length)
            .filter(index -> index % FRAMES_IN_RUN >= SKIPPED)
            .mapToLong(index -> costs[index])
            .average()
            .orElseThrow();
    long keyFrames =
        format == MovieFormat.MP4
            ? 1 + (frames - 1) / ((long) Mp4Encoder.SECONDS_BETWEEN_KEY_FRAMES * options.rate())
            : 1;
    return keyFrames * costs[0] + Math.round((double) (frames - keyFrames) * usual);
  }
}
