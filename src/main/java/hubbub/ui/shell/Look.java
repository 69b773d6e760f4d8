package hubbub.ui.shell;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import hubbub.picture.Theme;
import hubbub.picture.canvas.Fonts;
import hubbub.ui.session.Session;
import javafx.application.Application;
import javafx.scene.text.Font;

/** The controls' font and theme. */
public final class Look {
  private Look() {}

  /** Call it before making any control, or JavaFX first loads its own theme for nothing. */
  public static void begin(Theme theme) {
    Font.loadFont(Fonts.REGULAR_FILE.toExternalForm(), 13);
    Font.loadFont(Fonts.BOLD_FILE.toExternalForm(), 13);
    apply(theme);
  }

  public static void follow(Session session) {
    session.themeProperty().subscribe((before, now) -> apply(now));
  }

  static void toggle(Session session) {
    session.themeProperty().set(session.theme() == Theme.DARK ? Theme.LIGHT : Theme.DARK);
  }

  private static void apply(Theme theme) {
    Application.setUserAgentStylesheet(
        theme == Theme.DARK
            ? new PrimerDark().getUserAgentStylesheetBSS()
            : new PrimerLight().getUserAgentStylesheetBSS());
  }
}
