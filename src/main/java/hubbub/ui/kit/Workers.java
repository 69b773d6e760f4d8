package hubbub.ui.kit;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Background threads for the window. */
public final class Workers {
  private Workers() {}

  /** Runs tasks in order on one named thread, which never keeps the process alive. */
  public static ExecutorService single(String name) {
    return Executors.newSingleThreadExecutor(
        task -> {
          Thread thread = new Thread(task, name);
          thread.setDaemon(true);
          return thread;
        });
  }
}
