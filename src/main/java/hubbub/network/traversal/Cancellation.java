package hubbub.network.traversal;

import java.util.concurrent.CancellationException;

/** Lets a long computation be given up by interrupting its thread. */
public final class Cancellation {
  private Cancellation() {}

  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }
}
