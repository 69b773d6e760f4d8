package hubbub.picture.plots;

import hubbub.dynamics.Ticks;
import hubbub.experiment.Change;
import hubbub.experiment.Moment;
import hubbub.picture.Theme;
import hubbub.picture.canvas.Drawing;
import hubbub.picture.canvas.Fonts;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** Marks on R(t) where something was changed. A drag or a ramp is one shaded band. */
final class ChangeMarks {
  /** Changes of one parameter this close together, in points, belong to one drag. */
  private static final double JOINED = 14;

  private static final int ROWS = 2;

  private ChangeMarks() {}

  /**
   * @param hubs how many influencers were given values of their own together
   */
  private record Mark(double left, double right, Change change, int hubs) {}

  static void paint(Graphics2D g, Theme theme, TimeAxis axis, Moment moment) {
    Rectangle2D area = axis.area();
    Font font = Fonts.regular(10.5);
    double[] freeUpTo = {area.getMaxX(), area.getMaxX()};
    List<Mark> marks = marks(axis, moment);
    for (int i = marks.size() - 1; i >= 0; i--) {
      Mark mark = marks.get(i);
      double left = Math.max(area.getX(), mark.left());
      Drawing.fill(
          g,
          new Rectangle2D.Double(left, area.getY(), mark.right() - left, area.getHeight()),
          Theme.faded(theme.accent(), 0.1));
      Line2D line = new Line2D.Double(mark.right(), area.getY(), mark.right(), area.getMaxY());
      Drawing.draw(g, line, theme.accent(), Drawing.solid(1));
      String label =
          mark.hubs() > 1
              ? Texts.get("live.mark.own.several", mark.hubs())
              : label(mark.change(), moment);
      double width = Drawing.width(g, label, font) + 8;
      double start = Math.min(mark.right() + 2, area.getMaxX() - width);
      // The newest marks get their labels first.
      for (int row = 0; row < ROWS; row++) {
        if (start + width <= freeUpTo[row]) {
          Drawing.tag(g, label, font, theme, start + width / 2, area.getY() + 9 + 16 * row);
          freeUpTo[row] = start;
          break;
        }
      }
    }
  }

  private static List<Mark> marks(TimeAxis axis, Moment moment) {
    List<Mark> marks = new ArrayList<>();
    for (Change.Timed timed : moment.scenario().changes()) {
      Change change = timed.change();
      long end = timed.endTick();
      if (timed.tick() > moment.tick()) {
        break;
      }
      if (end == 0 || Ticks.time(end) < axis.from() || change instanceof Change.Caption) {
        continue;
      }
      double left = axis.x(Ticks.time(timed.tick()));
      double right = axis.x(Ticks.time(Math.min(end, moment.tick())));
      Mark last = marks.isEmpty() ? null : marks.get(marks.size() - 1);
      if (last != null && left - last.right() < JOINED && sameDrag(last.change(), change)) {
        marks.set(marks.size() - 1, new Mark(last.left(), right, change, last.hubs()));
      } else if (last != null
          && left - last.right() < JOINED
          && last.change() instanceof Change.SetOwn
          && change instanceof Change.SetOwn) {
        marks.set(marks.size() - 1, new Mark(last.left(), right, change, last.hubs() + 1));
      } else {
        marks.add(new Mark(left, right, change, 1));
      }
    }
    return marks;
  }

  static boolean sameDrag(Change earlier, Change later) {
    if (earlier instanceof Change.SetParameter a && later instanceof Change.SetParameter b) {
      return a.parameter() == b.parameter();
    }
    return earlier instanceof Change.SetOwn a
        && later instanceof Change.SetOwn b
        && a.node() == b.node();
  }

  static String label(Change change, Moment moment) {
    if (change instanceof Change.SetParameter set) {
      return set.parameter().symbol() + " = " + Numbers.brief(set.value());
    }
    if (change instanceof Change.Ramp ramp) {
      return ramp.parameter().symbol() + " → " + Numbers.brief(ramp.value());
    }
    if (change instanceof Change.SetOwn own) {
      return Texts.get("live.mark.own", moment.network().graph().name(own.node()));
    }
    if (change instanceof Change.SetInfluencers influencers) {
      return Texts.get("live.mark.influencers", influencers.nodes().size());
    }
    if (change instanceof Change.SetLevel level) {
      return level.level().label();
    }
    if (change instanceof Change.Scramble) {
      return Texts.get("live.mark.scrambled");
    }
    throw new IllegalArgumentException("Unhandled change: " + change);
  }
}
