package hubbub.export.movie;

import hubbub.export.AtomicExport;
import hubbub.export.encode.Encoder;
import hubbub.files.SafeFiles;
import hubbub.text.Texts;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Renders one movie, once. Any thread may stop or cancel it. */
public final class MovieJob {
  /** The first frames include the JVM's warm-up, and would spoil the estimate of the time left. */
  private static final int UNTIMED_FRAMES = 5;

  private final Movie movie;
  private final Path target;
  private final MovieFormat format;
  private final List<String> notices;
  private volatile @Nullable FramePipeline pipeline;
  private volatile boolean stopped;
  private volatile boolean cancelled;

  /**
   * What was written.
   *
   * @param scenarios the files beside the movie, one for each take
   */
  public record Result(
      Path target,
      long frames,
      MovieOptions options,
      List<Path> scenarios,
      Optional<Path> subtitles) {
    public double seconds() {
      return (double) frames / options.rate();
    }
  }

  /** Refuses at once a target that cannot be written. Its name chooses the format. */
  public MovieJob(Movie wanted, Path target) {
    this.target = target;
    format = MovieFormat.of(target);
    AtomicExport.check(target, format == MovieFormat.FRAMES);
    MovieOptions options = wanted.options();
    movie = new Movie(wanted.footage(), format.fit(options), wanted.seconds());
    List<String> told = new ArrayList<>(format.adjustments(options));
    if (options.subtitles() && Subtitles.of(movie, movie.frames()).isEmpty()) {
      told.add(Texts.get("export.no-captions"));
    }
    notices = List.copyOf(told);
  }

  /** The movie as its format allows it. */
  public Movie movie() {
    return movie;
  }

  public Path target() {
    return target;
  }

  /** What had to be adjusted. */
  public List<String> notices() {
    return notices;
  }

  /** Ends the movie at the frame that it has reached. */
  public void stop() {
    stopped = true;
    FramePipeline running = pipeline;
    if (running != null) {
      running.halt();
    }
  }

  /** Leaves nothing behind. */
  public void cancel() {
    cancelled = true;
    stop();
  }

  /**
   * Encodes on the caller's thread while another draws. Interrupting it cancels.
   *
   * @param listener is called on either thread
   * @return nothing if it was cancelled, or stopped before its first frame
   */
  public Optional<Result> run(Consumer<MovieProgress> listener) {
    MovieOptions options = movie.options();
    try (AtomicExport export = new AtomicExport(target, format == MovieFormat.FRAMES)) {
      long frames = encode(export.temporary(), listener);
      if (frames == 0 || cancelled) {
        return Optional.empty();
      }
      if (options.subtitles()) {
        export.addSubtitles(Subtitles.of(movie, frames));
      }
      List<Path> scenarios =
          export.commit(movie.footage().scenarios(movie.ticksAt(frames), options.speed()));
      return Optional.of(new Result(target, frames, options, scenarios, export.subtitles()));
    } catch (IOException e) {
      throw SafeFiles.refusal(target, e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }

  private long encode(Path temporary, Consumer<MovieProgress> listener)
      throws IOException, InterruptedException {
    AtomicLong done = new AtomicLong();
    try (FramePipeline frames =
            new FramePipeline(movie, part -> listener.accept(replaying(part, done.get())));
        Encoder encoder = format.open(temporary, movie.options())) {
      pipeline = frames;
      long timedSince = 0;
      while (!stopped) {
        Optional<BufferedImage> frame = frames.next();
        if (frame.isEmpty()) {
          break;
        }
        encoder.add(frame.get());
        long timed = done.incrementAndGet() - UNTIMED_FRAMES;
        timedSince = timed <= 0 ? System.nanoTime() : timedSince;
        double each =
            timed > 0 ? (double) (System.nanoTime() - timedSince) / 1e9 / timed : Double.NaN;
        listener.accept(MovieProgress.ofFrames(done.get(), movie.frames(), each));
      }
      if (done.get() > 0 && !cancelled) {
        encoder.finish();
      }
    } finally {
      pipeline = null;
    }
    return done.get();
  }

  private MovieProgress replaying(double part, long done) {
    return new MovieProgress(
        (double) done / (double) movie.frames(),
        Texts.get("export.replaying", Math.round(100 * part)));
  }
}
