package hubbub.ui.kit;

import hubbub.system.OperatingSystem;
import hubbub.text.Texts;
import javafx.stage.FileChooser.ExtensionFilter;

/** Filters for the system's file chooser. */
public final class FileFilters {
  private FileFilters() {}

  public static ExtensionFilter all() {
    return new ExtensionFilter(Texts.get("shell.all-files"), anyName(OperatingSystem.current()));
  }

  /** On macOS "*" matches nothing, and on Linux "*.*" hides the names without a dot. */
  static String anyName(OperatingSystem system) {
    return system == OperatingSystem.LINUX ? "*" : "*.*";
  }
}
