package hubbub.picture.canvas;

import hubbub.picture.Picture;
import hubbub.picture.Surface;
import java.awt.Graphics2D;
import java.awt.Insets;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.scilab.forge.jlatexmath.TeXIcon;

/** A typeset equation, set flush left and made smaller where it would not fit. */
public record Formula(String latex) implements Picture {
  private static final float SIZE = 19;
  private static final Object TYPESETTER = new Object();

  @Override
  public void paint(Graphics2D g, Surface surface) {
    g.setColor(surface.theme().background());
    g.fill(surface.bounds());
    // JLaTeXMath keeps its fonts and macros in unguarded static tables.
    synchronized (TYPESETTER) {
      TeXIcon icon = new TeXFormula(latex).createTeXIcon(TeXConstants.STYLE_DISPLAY, SIZE);
      icon.setInsets(new Insets(0, 0, 0, 0));
      icon.setForeground(surface.theme().ink());
      double fit =
          Math.min(surface.width() / icon.getIconWidth(), surface.height() / icon.getIconHeight());
      double scale = Math.min(1, fit);
      Graphics2D inner = (Graphics2D) g.create();
      try {
        inner.translate(0, (surface.height() - scale * icon.getIconHeight()) / 2);
        inner.scale(scale, scale);
        icon.paintIcon(null, inner, 0, 0);
      } finally {
        inner.dispose();
      }
    }
  }
}
