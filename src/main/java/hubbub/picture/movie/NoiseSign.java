package hubbub.picture.movie;

import hubbub.dynamics.Parameter;
import hubbub.dynamics.Parameters;
import hubbub.picture.PaintState;
import hubbub.picture.Painter;
import hubbub.picture.Surface;
import hubbub.picture.Theme;
import hubbub.picture.canvas.Drawing;
import hubbub.picture.canvas.Fonts;
import hubbub.picture.plots.NoiseWord;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import java.awt.Font;
import java.awt.Graphics2D;
import java.util.Optional;

/** The influencers' noise for an audience: in a word, as a number, and on a slider. */
public final class NoiseSign implements Painter {
  public static final double HEIGHT = 62;
  private static final double MARGIN = 12;

  @Override
  public void paint(Graphics2D g, Surface surface, PaintState state) {
    Theme theme = surface.theme();
    Parameters parameters = state.moment().parameters();
    Drawing.clear(g, surface);
    Drawing.text(
        g, Texts.get("stage.noise"), Fonts.bold(13), theme.muted(), MARGIN, 15, Drawing.LEFT);
    String value =
        Texts.get(
            Gauges.hasExceptions(Parameter.Q, parameters) ? "stage.q.mostly" : "stage.q",
            Numbers.significant(parameters.q(), 2));
    Optional<String> word = NoiseWord.of(parameters, state).map(NoiseWord::text);
    double right = surface.width() - MARGIN;
    double taken =
        Drawing.text(
            g,
            word.orElse(value),
            Fonts.bold(word.isPresent() ? 25 : 21),
            theme.accent(),
            MARGIN,
            35,
            Drawing.LEFT);
    if (word.isPresent()) {
      double room = right - MARGIN - taken - 6;
      Font font =
          Fonts.bold(
              Math.max(
                  11, 17 * Math.min(1, 0.99 * room / Drawing.width(g, value, Fonts.bold(17)))));
      Drawing.text(
          g, Drawing.fitted(g, value, font, room), font, theme.ink(), right, 38, Drawing.RIGHT);
    }
    Gauges.slider(g, theme, Parameter.Q, parameters.q(), MARGIN, HEIGHT - 6.5, right - MARGIN);
  }
}
