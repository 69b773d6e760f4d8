package hubbub.export.figure;

import hubbub.picture.Picture;
import hubbub.picture.Surface;
import hubbub.picture.Theme;
import hubbub.text.Numbers;
import java.util.regex.Pattern;
import org.jfree.svg.MeetOrSlice;
import org.jfree.svg.PreserveAspectRatio;
import org.jfree.svg.SVGGraphics2D;
import org.jfree.svg.ViewBox;

/** A picture as an SVG document, in which text stays text. */
final class Svg {
  private static final String FALLBACKS = "Helvetica, Arial, \"Liberation Sans\", sans-serif";

  // XML has no way to write these, even escaped, and users' names may hold them.
  private static final Pattern FORBIDDEN =
      Pattern.compile("[^\\t\\n\\r\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

  private Svg() {}

  static String of(Picture picture, int width, int height, Theme theme) {
    SVGGraphics2D g = new SVGGraphics2D(width, height);
    g.setDefsKeyPrefix("hubbub-");
    g.setFontFunction(family -> "\"" + family.replaceAll("[^\\w -]", "") + "\", " + FALLBACKS);
    g.setGeomDoubleConverter(value -> Numbers.significant(value, 6));
    Surface.prepare(g);
    picture.paint(g, new Surface(width, height, theme, true));
    String element =
        g.getSVGElement(
            null,
            true,
            new ViewBox(0, 0, width, height),
            PreserveAspectRatio.XMID_YMID,
            MeetOrSlice.MEET);
    String text = element.replace("<text ", "<text xml:space=\"preserve\" ");
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        + FORBIDDEN.matcher(text).replaceAll("\uFFFD")
        + "\n";
  }
}
