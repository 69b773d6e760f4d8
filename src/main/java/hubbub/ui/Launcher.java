package hubbub.ui;

import hubbub.experiment.Experiment;
import hubbub.system.OperatingSystem;
import hubbub.threads.Threads;
import hubbub.ui.shell.Shell;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;

/** Starts JavaFX and opens the window. */
public final class Launcher {
  /** Held, or its level would be forgotten. It warns that JavaFX is not on the module path. */
  private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

  private Launcher() {}

  /**
   * Returns when the window has closed, or with false if no display answers.
   *
   * @param experiment what to play; null for the last one, or two influencers at first
   * @param file a file to open once the window is up, as if it had been dropped on it
   */
  public static boolean open(@Nullable Experiment experiment, @Nullable Path file) {
    CompletableFuture<HubbubWindow> prepared =
        CompletableFuture.supplyAsync(() -> new HubbubWindow(experiment));
    JAVAFX_LOG.setLevel(Level.SEVERE);
    try {
      Platform.startup(() -> {});
    } catch (UnsupportedOperationException noDisplay) {
      return false;
    }
    // Ended by a signal, JavaFX prints a stack trace for each frame that it can no longer draw.
    PrintStream silent =
        new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
    Runtime.getRuntime().addShutdownHook(Threads.unstarted("exit", () -> System.setErr(silent)));
    HubbubWindow window = prepared.join();
    CompletableFuture<Void> closed = new CompletableFuture<>();
    CompletableFuture<Void> shown =
        CompletableFuture.runAsync(() -> show(window, file, closed), Platform::runLater);
    window.warmPainters();
    shown.join();
    closed.join();
    return true;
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
    } else if (FinderFiles.areSent(
        OperatingSystem.current(), System.getProperty("jpackage.app-version") != null)) {
      FinderFiles.listen(shell.documents()::open);
    }
  }
}
