package hubbub.picture.movie;

import hubbub.experiment.Change;
import hubbub.experiment.Scenario;
import hubbub.picture.PaintState;
import hubbub.picture.Painter;
import hubbub.picture.Surface;
import hubbub.picture.Theme;
import hubbub.picture.canvas.Drawing;
import hubbub.picture.canvas.Fonts;
import java.awt.Font;
import java.awt.Graphics2D;
import java.util.List;

/** A movie's captions, in a band of their own so that they hide nothing. */
public final class Captions implements Painter {
  private static final double DESK_SIZE = 19;
  private static final double STAGE_SIZE = 15;
  private static final double SMALLEST = 10;
  private static final double LEADING = 1.3;
  private static final double PADDING = 0.42;
  private static final double MARGIN = 12;
  private static final int MOST_LINES = 3;

  private final List<String> all;

  /**
   * The band has room for the longest caption of these, so the panels keep their size throughout.
   */
  public Captions(List<Scenario> scenarios) {
    all =
        scenarios.stream()
            .flatMap(scenario -> scenario.changes().stream())
            .map(timed -> timed.change() instanceof Change.Caption caption ? caption.text() : "")
            .filter(text -> !text.isBlank())
            .distinct()
            .toList();
  }

  private static double size(Surface surface) {
    return surface.detail().isStage() ? STAGE_SIZE : DESK_SIZE;
  }

  public double height(Graphics2D g, Surface frame) {
    int lines = 0;
    for (String text : all) {
      lines =
          Math.max(
              lines,
              Drawing.wrapped(g, text, Fonts.regular(size(frame)), frame.width() - 2 * MARGIN)
                  .size());
    }
    return lines == 0 ? 0 : (Math.min(lines, MOST_LINES) * LEADING + 2 * PADDING) * size(frame);
  }

  @Override
  public void paint(Graphics2D g, Surface surface, PaintState subject) {
    Theme theme = surface.theme();
    Drawing.fill(g, surface.bounds(), Theme.mix(theme.background(), theme.grid(), 0.6));
    String text = subject.moment().caption();
    double room = surface.width() - 2 * MARGIN;
    double size = size(surface);
    List<String> lines = Drawing.wrapped(g, text, Fonts.regular(size), room);
    while (size > SMALLEST && lines.size() * size * LEADING > surface.height() - PADDING * size) {
      size--;
      lines = Drawing.wrapped(g, text, Fonts.regular(size), room);
    }
    Font font = Fonts.regular(size);
    double y =
        Math.max(size * LEADING / 2, (surface.height() - (lines.size() - 1) * size * LEADING) / 2);
    for (String line : lines) {
      Drawing.text(g, line, font, theme.ink(), surface.width() / 2, y, Drawing.CENTRE);
      y += size * LEADING;
    }
  }
}
