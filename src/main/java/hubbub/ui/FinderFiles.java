package hubbub.ui;

import com.sun.glass.ui.Application;
import hubbub.system.OperatingSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Files that the user double-clicks on macOS, where they come as events and not as arguments.
 * JavaFX has no public way to hear them, and AWT's needs the windowing that Hubbub turns off.
 */
final class FinderFiles extends Application.EventHandler {
  private final Application.EventHandler usual;
  private final Consumer<Path> open;

  FinderFiles(Application.EventHandler usual, Consumer<Path> open) {
    this.usual = usual;
    this.open = open;
  }

  /** Outside the installed application, macOS also reports some of Java's arguments as files. */
  static boolean areSent(OperatingSystem system, boolean installed) {
    return system == OperatingSystem.MACOS && installed;
  }

  /** Call it on the JavaFX thread. The file that started the application is then sent again. */
  static void listen(Consumer<Path> open) {
    Application application = Application.GetApplication();
    application.setEventHandler(new FinderFiles(application.getEventHandler(), open));
  }

  @Override
  public void handleOpenFilesAction(Application application, long time, String[] files) {
    Stream.of(files).map(Path::of).filter(Files::isRegularFile).findFirst().ifPresent(open);
  }

  @Override
  public void handleQuitAction(Application application, long time) {
    usual.handleQuitAction(application, time);
  }

  @Override
  public boolean handleThemeChanged(String theme) {
    return usual.handleThemeChanged(theme);
  }
}
