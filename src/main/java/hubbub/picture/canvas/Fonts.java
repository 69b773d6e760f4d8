package hubbub.picture.canvas;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Objects;

/** Inter, bundled so that every machine draws the same text. */
public final class Fonts {
  public static final URL REGULAR_FILE = file("Regular");
  public static final URL BOLD_FILE = file("Bold");

  private Fonts() {}

  // Loaded on first use: the window asks for the files alone.
  private static final class Loaded {
    static final Font REGULAR = load(REGULAR_FILE);
    static final Font BOLD = load(BOLD_FILE);
  }

  public static Font regular(double size) {
    return Loaded.REGULAR.deriveFont((float) size);
  }

  public static Font bold(double size) {
    return Loaded.BOLD.deriveFont(Font.BOLD, (float) size);
  }

  private static URL file(String style) {
    return Objects.requireNonNull(
        Fonts.class.getResource("/com/formdev/flatlaf/fonts/inter/Inter-" + style + ".otf"));
  }

  private static Font load(URL file) {
    try (InputStream in = file.openStream()) {
      return Font.createFont(Font.TRUETYPE_FONT, in);
    } catch (IOException | FontFormatException e) {
      throw new IllegalStateException(e);
    }
  }
}
