package hubbub.export.movie;

import hubbub.threads.Threads;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** Stops a movie's job cleanly on Ctrl+C, or any other orderly end of the process. */
public final class ExitGuard {
  private ExitGuard() {}

  /** Runs the work, and delays any exit until it ends, so that the file is finished or removed. */
  public static <T> T around(MovieJob job, Supplier<T> work) {
    Semaphore ended = new Semaphore(0);
    Thread hook =
        Threads.unstarted(
            "movie-exit",
            () -> {
              job.stop();
              ended.acquireUninterruptibly();
            });
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      return work.get();
    } finally {
      ended.release();
      forget(hook);
    }
  }

  private static void forget(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException alreadyExiting) {
      // The hook is already running, and the release above lets it end.
    }
  }
}
