package hubbub.ui.lifecycle;

import hubbub.experiment.Experiment;
import hubbub.experiment.View;
import hubbub.files.settings.Settings;
import hubbub.files.settings.SettingsStore;
import hubbub.picture.Theme;
import hubbub.threads.Threads;
import hubbub.ui.kit.Controls;
import hubbub.ui.session.Session;
import hubbub.ui.shell.Feature;
import hubbub.ui.shell.Shell;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import javafx.animation.PauseTransition;
import javafx.scene.image.Image;
import javafx.stage.Stage;
import javafx.util.Duration;

/** Opens the window as it was left, remembers it, and catches unexpected errors. */
public final class LifecycleFeature implements Feature {

  private final SettingsStore memory;
  private final Settings settings;
  private final ExecutorService writer = Threads.single("settings");

  /** Reads the settings, so make it off the JavaFX thread. */
  public LifecycleFeature(SettingsStore memory) {
    this.memory = memory;
    settings = memory.settings();
  }

  public Theme theme() {
    return settings.dark() ? Theme.DARK : Theme.LIGHT;
  }

  @Override
  public void install(Shell shell) {
    new Placement(shell.stage(), settings).install();
    shell
        .stage()
        .getIcons()
        .add(
            new Image(
                Objects.requireNonNull(Shell.class.getResource("/hubbub/icons/hubbub.png"))
                    .toExternalForm()));
    shell.session().themeProperty().set(theme());
    shell.documents().recent().setAll(settings.recent());
    shell.documents().folder().set(settings.folder());
    shell.documents().exportFolder().set(settings.exportFolder());
    memory.problems().forEach(shell.messages()::tell);
    Thread.setDefaultUncaughtExceptionHandler(new UncaughtErrors(shell, memory.home()));
    shell.closing().endWith(() -> remember(shell));
    shell.onClosed(writer::shutdown);

    // Also as the user works, so that a kill does not forget a network that was made or opened.
    PauseTransition soon = new PauseTransition(Duration.seconds(2));
    soon.setOnFinished(
        event -> {
          CompletableFuture<?> unused = remember(shell);
        });
    shell.onClosed(soon::stop);
    shell.documents().recent().subscribe(soon::playFromStart);
    Controls.onChange(
        soon::playFromStart, shell.documents().exportFolder(), shell.session().networkProperty());
  }

  private CompletableFuture<?> remember(Shell shell) {
    Stage stage = shell.stage();
    Session session = shell.session();
    boolean stretched = stage.isMaximized() || stage.isFullScreen();
    Settings now =
        new Settings(
            stretched ? settings.width() : (int) stage.getWidth(),
            stretched ? settings.height() : (int) stage.getHeight(),
            stage.isMaximized(),
            session.theme() == Theme.DARK,
            shell.documents().recent(),
            shell.documents().folder().get(),
            shell
                .documents()
                .exportFolder()
                .get()); // The settings in force are kept, not the moves that led to them, which
    // would replay unasked.
    View view = session.view().withHighlighted(View.NONE).withSpeed(View.STANDARD.speed());
    Experiment last = new Experiment(session.moment().afresh(), view, 0, List.of());
    return CompletableFuture.runAsync(() -> memory.keep(now, last), writer)
        .exceptionally(
            failure -> {
              System.err.println(
                  Objects.requireNonNullElse(failure.getCause(), failure).getMessage());
              return null;
            });
  }
}
