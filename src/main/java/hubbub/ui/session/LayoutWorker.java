package hubbub.ui.session;

import hubbub.network.Layout;
import hubbub.network.Layouts;
import hubbub.network.Network;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/** Lays out one network on a thread of its own. */
public final class LayoutWorker {
  private final CompletableFuture<Layout> first = new CompletableFuture<>();
  private final Thread thread;
  private volatile @Nullable Layout newest;
  private volatile @Nullable Consumer<Layout> follower;

  public LayoutWorker(Network network) {
    thread = new Thread(() -> improve(network), "hubbub-layout");
    thread.setDaemon(true);
    thread.start();
  }

  /** Waits for the first stage. */
  public Layout first() {
    return first.join();
  }

  /** Sends the newest stage, and all later ones, to the JavaFX thread. */
  void follow(Consumer<Layout> stages) {
    follower = stages;
    deliver();
  }

  void stop() {
    follower = null;
    thread.interrupt();
  }

  private void improve(Network network) {
    try {
      Layouts.improve(
          network,
          stage -> {
            newest = stage;
            first.complete(stage);
            if (follower != null) {
              Platform.runLater(this::deliver);
            }
          });
    } finally {
      first.completeExceptionally(new CancellationException());
    }
  }

  private void deliver() {
    Consumer<Layout> stages = follower;
    Layout stage = newest;
    if (stages != null && stage != null) {
      stages.accept(stage);
    }
  }
}
