package hubbub.benchmark;

import hubbub.experiment.Experiment;
import hubbub.ui.HubbubWindow;
import hubbub.ui.shell.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.stage.Stage;

/** The real window at 1280×720 with software rendering, driven from a benchmark's main thread. */
final class Windows {
  private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");
  private static final long PATIENCE_SECONDS = 180;

  private Windows() {}

  static Shell open(Experiment experiment) throws IOException {
    System.setProperty("hubbub.home", Files.createTempDirectory("hubbub").toString());
    System.setProperty("java.awt.headless", "true");
    System.setProperty("prism.order", "sw");
    JAVAFX_LOG.setLevel(Level.SEVERE);
    Platform.startup(() -> {});
    HubbubWindow window = new HubbubWindow(experiment);
    return ask(
        () -> {
          Stage stage = new Stage();
          Shell shell = window.build(stage);
          stage.setWidth(1280);
          stage.setHeight(720);
          stage.show();
          return shell;
        });
  }

  static <T> T ask(Supplier<T> question) {
    return CompletableFuture.supplyAsync(question, Platform::runLater)
        .orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS)
        .join();
  }

  static void act(Runnable action) {
    ask(
        () -> {
          action.run();
          return true;
        });
  }

  static void await(BooleanSupplier condition) throws InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (!ask(condition::getAsBoolean)) {
      if (System.nanoTime() > deadline) {
        throw new IllegalStateException("The window never got there.");
      }
      Thread.sleep(20);
    }
  }
}
