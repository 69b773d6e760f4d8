package hubbub.picture.canvas;

import hubbub.picture.Theme;
import hubbub.text.Numbers;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.Tick;
import org.jfree.chart.axis.TickUnit;
import org.jfree.chart.axis.TickUnitSource;
import org.jfree.chart.axis.TickUnits;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;

/** JFreeChart's axes, plots and charts in Hubbub's style. */
public final class Charts {
  private Charts() {}

  public static NumberAxis linearAxis(String label, double from, double to, Theme theme) {
    NumberAxis axis = new RoomyAxis(label);
    axis.setRange(from, to);
    axis.setStandardTickUnits(plainUnits());
    return styled(axis, theme);
  }

  /** Ticks at the powers of ten, and at 2 and 5 times them where the range is short. */
  public static ValueAxis logAxis(String label, double from, double to, Theme theme) {
    LogAxis axis = new DecadeAxis(label);
    axis.setRange(from, to);
    return styled(axis, theme);
  }

  /** An empty plot, to which the caller adds data sets and renderers. */
  public static XYPlot plot(ValueAxis x, ValueAxis y, Theme theme) {
    XYPlot plot = new XYPlot(null, x, y, null);
    plot.setBackgroundPaint(theme.background());
    plot.setOutlineVisible(false);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setInsets(new RectangleInsets(4, 4, 2, 14));
    plot.setDomainGridlinePaint(theme.grid());
    plot.setRangeGridlinePaint(theme.grid());
    plot.setDomainGridlineStroke(Drawing.solid(1));
    plot.setRangeGridlineStroke(Drawing.solid(1));
    return plot;
  }

  /** A chart without title or legend. */
  public static JFreeChart chart(XYPlot plot, Theme theme) {
    JFreeChart chart = new JFreeChart(null, Fonts.bold(12.5), plot, false);
    chart.setBackgroundPaint(theme.background());
    return chart;
  }

  private static <A extends ValueAxis> A styled(A axis, Theme theme) {
    axis.setLabelFont(Fonts.regular(11.5));
    axis.setLabelPaint(theme.muted());
    axis.setLabelInsets(new RectangleInsets(1, 2, 1, 2));
    axis.setTickLabelFont(Fonts.regular(11));
    axis.setTickLabelPaint(theme.muted());
    axis.setAxisLinePaint(theme.muted());
    axis.setTickMarkPaint(theme.muted());
    return axis;
  }

  public static NumberTickUnit tickUnit(double size) {
    return new PlainUnit(size);
  }

  // JFreeChart's own units follow the machine's locale; a figure must not.
  private static TickUnitSource plainUnits() {
    TickUnits units = new TickUnits();
    for (int power = -7; power <= 9; power++) {
      for (int digit : new int[] {1, 2, 5}) {
        units.add(new PlainUnit(digit * Math.pow(10, power)));
      }
    }
    return units;
  }

  private static final class PlainUnit extends NumberTickUnit {
    private static final long serialVersionUID = 1;

    PlainUnit(double size) {
      super(size);
    }

    @Override
    public String valueToString(double value) {
      return Numbers.significant(Math.rint(value / getSize()) * getSize(), 10).replace('-', '−');
    }
  }

  // JFreeChart measures only the labels of the two ends, which may be as short as "0" and "1".
  private static final class RoomyAxis extends NumberAxis {
    private static final long serialVersionUID = 1;

    RoomyAxis(String label) {
      super(label);
    }

    @Override
    protected double estimateMaximumTickLabelWidth(Graphics2D g, TickUnit unit) {
      double inner =
          Drawing.width(
              g, unit.valueToString(getUpperBound() - unit.getSize()), getTickLabelFont());
      return Math.max(super.estimateMaximumTickLabelWidth(g, unit), inner) + 24;
    }

    @Override
    protected double estimateMaximumTickLabelHeight(Graphics2D g) {
      return super.estimateMaximumTickLabelHeight(g) + 8;
    }
  }

  private static final class DecadeAxis extends LogAxis {
    private static final long serialVersionUID = 1;

    DecadeAxis(String label) {
      super(label);
    }

    @Override
    public List<Tick> refreshTicks(
        Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
      boolean across = RectangleEdge.isTopOrBottom(edge);
      double decades = Math.log10(getUpperBound() / getLowerBound());
      double perDecade = (across ? area.getWidth() : area.getHeight()) / decades;
      int[] digits =
          perDecade > 700
              ? new int[] {1, 2, 3, 4, 5, 6, 7, 8, 9}
              : perDecade > 130 ? new int[] {1, 2, 5} : new int[] {1};
      TextAnchor anchor =
          across
              ? TextAnchor.TOP_CENTER
              : edge.equals(RectangleEdge.LEFT) ? TextAnchor.CENTER_RIGHT : TextAnchor.CENTER_LEFT;
      List<Tick> ticks = new ArrayList<>();
      for (int power = (int) Math.floor(Math.log10(getLowerBound()));
          power <= Math.log10(getUpperBound()) + 1e-9;
          power++) {
        for (int digit : digits) {
          double value = digit * Math.pow(10, power);
          if (value >= getLowerBound() * (1 - 1e-9) && value <= getUpperBound() * (1 + 1e-9)) {
            ticks.add(new NumberTick(value, Numbers.brief(value), anchor, TextAnchor.CENTER, 0));
          }
        }
      }
      return ticks;
    }
  }
}
