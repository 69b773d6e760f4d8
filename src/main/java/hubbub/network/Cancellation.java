package hubbub.network;

import java.util.concurrent.CancellationException;

/** Lets a long computation be given up by interrupting its thread. */
final class Cancellation {
  private Cancellation() {}

  static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }
}
