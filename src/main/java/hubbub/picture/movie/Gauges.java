package hubbub.picture.movie;

import hubbub.dynamics.Level;
import hubbub.dynamics.Parameter;
import hubbub.dynamics.Parameters;
import hubbub.experiment.Moment;
import hubbub.picture.PaintState;
import hubbub.picture.Painter;
import hubbub.picture.Surface;
import hubbub.picture.Theme;
import hubbub.picture.canvas.Drawing;
import hubbub.picture.canvas.Fonts;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A movie's overlay: the network's name, the time, and a little slider for each parameter. */
final class Gauges implements Painter {
  private static final double ROW = 46;
  private static final double MARGIN = 12;
  private static final double GAP = 24;
  private static final double NARROWEST = 175;
  private static final double WIDEST = 225;

  private final List<Parameter> shown;
  private final boolean titled;

  /** The name is left out where the network's own panel already shows it. */
  Gauges(List<Parameter> shown, boolean titled) {
    this.titled = titled;
    this.shown = List.copyOf(shown);
  }

  double height(double width) {
    return ROW * rows(width) + 4;
  }

  // The heading takes the first cell, and the gauges share the rows evenly.
  private int rows(double width) {
    int fitting = Math.max(1, (int) ((width - 2 * MARGIN + GAP) / NARROWEST));
    return (shown.size() + fitting) / fitting;
  }

  @Override
  public void paint(Graphics2D g, Surface surface, PaintState subject) {
    Drawing.clear(g, surface);
    int rows = rows(surface.width());
    int columns = (shown.size() + rows) / rows;
    double room = surface.width() - 2 * MARGIN + GAP;
    double cell = rows == 1 ? Math.min(WIDEST, room / columns) : room / columns;
    double spare = room - cell * columns;
    heading(g, surface.theme(), subject.moment(), cell + spare - GAP);
    for (int place = 1; place <= shown.size(); place++) {
      int row = place / columns;
      double x = MARGIN + spare + place % columns * cell;
      Parameter parameter = shown.get(place - 1);
      gauge(g, surface.theme(), parameter, subject.moment().parameters(), x, row * ROW, cell - GAP);
    }
  }

  private void heading(Graphics2D g, Theme theme, Moment moment, double room) {
    String time = Texts.get("export.overlay.time", Numbers.fixed(moment.time(), 1));
    Font font = Fonts.regular(12);
    Level level = moment.solver().level();
    String note =
        Stream.of(
                titled ? moment.scenario().title() : "",
                level == Level.NETWORK ? "" : level.label())
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(" · "));
    Drawing.text(
        g, time, Fonts.bold(15), theme.ink(), MARGIN, note.isEmpty() ? 25 : 17, Drawing.LEFT);
    Drawing.text(
        g, Drawing.fitted(g, note, font, room), font, theme.muted(), MARGIN, 36, Drawing.LEFT);
  }

  private static void gauge(
      Graphics2D g,
      Theme theme,
      Parameter parameter,
      Parameters all,
      double x,
      double top,
      double width) {
    String number = Numbers.brief(all.get(parameter)).replace('-', '−');
    String reading =
        hasExceptions(parameter, all) ? Texts.get("export.overlay.mostly", number) : number;
    double taken =
        Drawing.text(g, reading, Fonts.bold(14), theme.ink(), x + width, top + 18, Drawing.RIGHT);
    Font font = Fonts.regular(12);
    boolean fits = Drawing.width(g, parameter.label(), font) <= width - Math.max(taken, 36) - 4;
    String label = fits ? parameter.label() : parameter.symbol();
    Drawing.text(g, label, font, theme.muted(), x, top + 18, Drawing.LEFT);

    slider(g, theme, parameter, all.get(parameter), x, top + 36, width);
  }

  /** Whether some influencer has a value of its own. */
  static boolean hasExceptions(Parameter parameter, Parameters all) {
    return all.own().values().stream().anyMatch(own -> own.containsKey(parameter));
  }

  static void slider(
      Graphics2D g,
      Theme theme,
      Parameter parameter,
      double value,
      double x,
      double y,
      double width) {
    double knob = 5 + (width - 10) * position(parameter, value);
    Drawing.fill(g, new RoundRectangle2D.Double(x, y - 2, width, 4, 4, 4), theme.grid());
    Drawing.fill(g, new RoundRectangle2D.Double(x, y - 2, knob, 4, 4, 4), theme.accent());
    Drawing.fill(g, Drawing.circle(x + knob, y, 5.5), theme.accent());
  }

  private static double position(Parameter parameter, double value) {
    if (parameter.isLogarithmic()) {
      double floor = parameter.logFloor();
      return Math.log(Math.max(value, floor) / floor) / Math.log(parameter.max() / floor);
    }
    return (value - parameter.min()) / (parameter.max() - parameter.min());
  }
}
