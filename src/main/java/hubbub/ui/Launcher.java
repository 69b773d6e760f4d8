package hubbub.ui;

import hubbub.experiment.Experiment;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;

/** Starts JavaFX and opens the window. */
public final class Launcher {
  private Launcher() {}

  /**
   * Returns when the window has closed.
   *
   * @param experiment what to play
   * @param file a file to open once the window is up, as if it had been dropped on it
   */
  public static void open(Experiment experiment, @Nullable Path file) {
    // Painters use Java 2D's images only; its own windowing would fight with JavaFX's.
    System.setProperty("java.awt.headless", "true");
    CompletableFuture<HubbubWindow> prepared =
        CompletableFuture.supplyAsync(() -> new HubbubWindow(experiment));
    CompletableFuture<Void> closed = new CompletableFuture<>();
    Platform.startup(() -> {});
    HubbubWindow window = prepared.join();
    CompletableFuture.runAsync(() -> show(window, file, closed), Platform::runLater).join();
    closed.join();
  }

  private static void show(
      HubbubWindow window, @Nullable Path file, CompletableFuture<Void> closed) {
    Stage stage = new Stage();
    Shell shell = window.build(stage);
    stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> closed.complete(null));
    stage.show();
    shell.session().playingProperty().set(true);
    if (file != null) {
      shell.documents().open(file);
    }
  }
}
