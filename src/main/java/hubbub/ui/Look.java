package hubbub.ui;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import hubbub.picture.Fonts;
import hubbub.picture.Theme;
import javafx.application.Application;
import javafx.scene.text.Font;

/** The controls' font and theme. */
final class Look {
  private Look() {}

  static void follow(Session session) {
    Font.loadFont(Fonts.REGULAR_FILE.toExternalForm(), 13);
    Font.loadFont(Fonts.BOLD_FILE.toExternalForm(), 13);
    session.themeProperty().subscribe(Look::apply);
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
