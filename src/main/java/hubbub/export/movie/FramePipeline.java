package hubbub.export.movie;

import hubbub.threads.Threads;
import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Simulates and draws on a thread of its own, a few frames ahead, reusing the same images. */
final class FramePipeline implements AutoCloseable {
  private static final int IMAGES = 3;

  private final BlockingQueue<BufferedImage> spare = new ArrayBlockingQueue<>(IMAGES);
  private final BlockingQueue<Optional<BufferedImage>> drawn = new LinkedBlockingQueue<>();
  private final Thread thread;
  private volatile boolean halted;
  private volatile @Nullable Throwable failure;
  private @Nullable BufferedImage lent;

  FramePipeline(Movie movie, DoubleConsumer replaying) {
    thread = Threads.start("movie-drawing", () -> draw(movie, replaying));
  }

  private void draw(Movie movie, DoubleConsumer replaying) {
    MovieOptions options = movie.options();
    FrameSize size = options.size();
    try {
      Footage.Reel reel = movie.footage().open(replaying);
      for (long frame = 0; frame < movie.frames() && !halted; frame++) {
        BufferedImage image =
            frame < IMAGES
                ? new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_INT_RGB)
                : spare.take();
        reel.at(movie.ticksAt(frame), options).paint(image, size.scale(), options.theme());
        drawn.add(Optional.of(image));
      }
    } catch (InterruptedException | RuntimeException | Error e) {
      failure = halted ? null : e;
    } finally {
      drawn.add(Optional.empty());
    }
  }

  /** The next frame, good until the next call; empty after the last. */
  Optional<BufferedImage> next() throws InterruptedException {
    if (lent != null) {
      spare.add(lent);
    }
    Optional<BufferedImage> next = drawn.take();
    lent = next.orElse(null);
    Throwable thrown = failure;
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown != null) {
      throw thrown instanceof RuntimeException known ? known : new IllegalStateException(thrown);
    }
    return next;
  }

  /** Draws no more. Any thread may call it. */
  void halt() {
    halted = true;
    thread.interrupt();
  }

  @Override
  public void close() {
    halt();
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
