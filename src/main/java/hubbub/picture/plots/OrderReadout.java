package hubbub.picture.plots;

import hubbub.experiment.History;
import hubbub.experiment.Moment;
import hubbub.experiment.View;
import hubbub.picture.PaintState;
import hubbub.picture.Surface;
import hubbub.picture.Theme;
import hubbub.picture.canvas.Drawing;
import hubbub.picture.canvas.Fonts;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The column beside R(t): R in large type, its running mean, and the legend of the curves. */
final class OrderReadout {
  private static final double FIRST_ROW = 84;
  private static final double ROW = 15;

  private OrderReadout() {}

  static void paint(Graphics2D g, Surface surface, PaintState state) {
    Theme theme = surface.theme();
    Moment moment = state.moment();
    String order = "R = " + Numbers.fixed(moment.snapshot().order(), 2);
    String mean = Texts.get("live.order.mean", Numbers.fixed(moment.runningMean(), 2));
    if (!TimeAxis.hasReadout(surface)) {
      Drawing.text(g, order, Fonts.bold(13), theme.ink(), surface.width() - 72, 15, Drawing.LEFT);
      return;
    }
    double left = surface.width() - TimeAxis.READOUT_WIDTH + 16;
    Font font = Fonts.regular(11);
    Drawing.text(g, order, Fonts.bold(25), theme.ink(), left, 30, Drawing.LEFT);
    Drawing.text(g, mean, Fonts.regular(12.5), theme.muted(), left, 58, Drawing.LEFT);
    int[] partitions = listed(surface, state);
    for (int row = 0; row < partitions.length; row++) {
      int partition = partitions[row];
      double y = FIRST_ROW + ROW * row;
      boolean chosen = partition == state.highlighted();
      Font face = chosen ? Fonts.bold(11) : font;
      String name = Drawing.fitted(g, moment.network().partitionName(partition), face, 76);
      String value = Numbers.fixed(moment.snapshot().meanFields().abs(partition), 2);
      Drawing.draw(
          g,
          new Line2D.Double(left, y, left + 12, y),
          theme.partition(partition),
          Drawing.solid(3));
      Drawing.text(g, name, face, chosen ? theme.ink() : theme.muted(), left + 17, y, Drawing.LEFT);
      Drawing.text(g, value, font, theme.muted(), left + 97, y, Drawing.LEFT);
    }
    int others = moment.network().partitions().count() - partitions.length;
    double y = FIRST_ROW + ROW * partitions.length;
    if (others > 0 && y < surface.height() - 6) {
      Drawing.text(
          g, Texts.get("live.others", others), font, theme.muted(), left + 17, y, Drawing.LEFT);
    }
  }

  static int partitionAt(Surface surface, PaintState state, double x, double y) {
    int[] partitions = listed(surface, state);
    long row = Math.round((y - FIRST_ROW) / ROW);
    boolean inside = TimeAxis.hasReadout(surface) && x > surface.width() - TimeAxis.READOUT_WIDTH;
    return inside && row >= 0 && row < partitions.length ? partitions[(int) row] : View.NONE;
  }

  private static int[] listed(Surface surface, PaintState state) {
    int room = Math.max(0, (int) ((surface.height() - FIRST_ROW + 6) / ROW));
    int[] traced = state.tracedPartitions();
    int highlighted = state.highlighted();
    IntStream all = Arrays.stream(traced);
    if (highlighted >= History.PARTITIONS) {
      all = IntStream.concat(all, IntStream.of(highlighted));
    }
    return all.limit(traced.length <= room ? room : Math.max(0, room - 1)).toArray();
  }
}
