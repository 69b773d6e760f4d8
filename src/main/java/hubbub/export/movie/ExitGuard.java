package hubbub.export.movie;

import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** Turns Ctrl+C, or any other orderly end of the process, into a movie's stop. */
public final class ExitGuard {
  private ExitGuard() {}

  /** The process outlives the work, which runs the job, so the file is finished or removed. */
  public static <T> T around(MovieJob job, Supplier<T> work) {
    Semaphore ended = new Semaphore(0);
    Thread hook =
        new Thread(
            () -> {
              job.stop();
              ended.acquireUninterruptibly();
            },
            "hubbub-movie-exit");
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
      // The hook is running, and has just been let go.
    }
  }
}
