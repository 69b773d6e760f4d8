package hubbub.ui.shell;

/** One part of the window, which adds its own tabs, menu items and controls to the shell. */
public interface Feature {
  /** Called once on the JavaFX thread, before the window shows: put off whatever is slow. */
  void install(Shell shell);
}
