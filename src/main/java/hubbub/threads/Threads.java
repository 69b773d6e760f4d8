package hubbub.threads;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Background threads, which are named after their job and never keep the process alive. */
public final class Threads {
  private Threads() {}

  public static Thread start(String job, Runnable work) {
    Thread thread = unstarted(job, work);
    thread.start();
    return thread;
  }

  /** Runs tasks one after another. */
  public static ExecutorService single(String job) {
    return Executors.newSingleThreadExecutor(task -> unstarted(job, task));
  }

  public static Thread unstarted(String job, Runnable work) {
    Thread thread = new Thread(work, "hubbub-" + job);
    thread.setDaemon(true);
    return thread;
  }
}
