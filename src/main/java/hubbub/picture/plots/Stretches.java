package hubbub.picture.plots;

import hubbub.dynamics.Parameter;
import hubbub.dynamics.Parameters;
import hubbub.dynamics.Ticks;
import hubbub.experiment.Change;
import hubbub.experiment.Moment;
import hubbub.picture.PaintState;
import hubbub.picture.Theme;
import hubbub.picture.canvas.Drawing;
import hubbub.picture.canvas.Fonts;
import hubbub.text.Texts;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** Divides a time axis where something was changed, and names each stretch above it. */
public final class Stretches {
  /** The room that the names need above the axis's area. */
  public static final double HEIGHT = 17;

  /** Changes of one parameter this close together, in points, belong to one drag. */
  private static final double JOINED = 10;

  private Stretches() {}

  /**
   * The time from one change to the next.
   *
   * @param left where it begins, which may be out of sight
   */
  private record Stretch(double left, Change cause, Parameters parameters) {}

  /** Draws the names, and lines in the divider's colour between the stretches. */
  public static void paint(
      Graphics2D g, Theme theme, Color divider, TimeAxis axis, PaintState state) {
    Rectangle2D area = axis.area();
    List<Stretch> stretches = of(axis, state.moment());
    for (int index = 0; index < stretches.size(); index++) {
      Stretch stretch = stretches.get(index);
      boolean newest = index + 1 == stretches.size();
      double left = Math.max(area.getX(), stretch.left());
      double right = newest ? area.getMaxX() + 8 : stretches.get(index + 1).left();
      if (stretch.left() > area.getX()) {
        Drawing.line(g, divider, left, area.getY() - HEIGHT + 3, left, area.getMaxY());
      }
      Font font = Fonts.bold(11.5);
      names(stretch, axis, state).stream()
          .filter(name -> Drawing.width(g, name, font) + 5 <= right - left)
          .findFirst()
          .ifPresent(
              name ->
                  Drawing.text(
                      g,
                      name,
                      font,
                      newest ? theme.accent() : theme.muted(),
                      left + 3,
                      area.getY() - HEIGHT / 2,
                      Drawing.LEFT));
    }
  }

  private static List<Stretch> of(TimeAxis axis, Moment moment) {
    List<Stretch> stretches = new ArrayList<>();
    Parameters parameters = moment.scenario().parameters();
    stretches.add(
        new Stretch(axis.x(0), new Change.SetParameter(Parameter.Q, parameters.q()), parameters));
    double previous = Double.NEGATIVE_INFINITY;
    for (Change.Timed timed : moment.scenario().changes()) {
      Change change = timed.change();
      if (timed.tick() > moment.tick() || change instanceof Change.Caption) {
        continue;
      }
      parameters = change.appliedTo(parameters);
      double x = axis.x(Ticks.time(timed.tick()));
      Stretch last = stretches.get(stretches.size() - 1);
      boolean joined =
          x == last.left() || (x - previous < JOINED && ChangeMarks.sameDrag(last.cause(), change));
      if (joined) {
        stretches.remove(stretches.size() - 1);
      }
      stretches.add(new Stretch(joined ? last.left() : x, change, parameters));
      previous = x;
    }
    return stretches;
  }

  /** From the longest to the shortest. */
  private static List<String> names(Stretch stretch, TimeAxis axis, PaintState state) {
    String change = ChangeMarks.label(stretch.cause(), state.moment());
    boolean otherInfluencers =
        stretch.left() < axis.x(Ticks.time(state.moment().partitionsSince()));
    if (!stretch.cause().moves(Parameter.Q) || otherInfluencers) {
      return List.of(change);
    }
    return NoiseWord.of(stretch.parameters(), state)
        .map(word -> List.of(Texts.get("stage.stretch", word.text(), change), word.text()))
        .orElse(List.of(change));
  }
}
