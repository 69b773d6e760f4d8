package hubbub.picture.sweep;

import hubbub.experiment.sweep.Axis;
import hubbub.experiment.sweep.Prediction;
import hubbub.experiment.sweep.Sweep;
import hubbub.experiment.sweep.SweepPath;
import hubbub.experiment.sweep.SweepResult;
import hubbub.experiment.sweep.SweepWords;
import hubbub.picture.Picture;
import hubbub.picture.Surface;
import hubbub.picture.Theme;
import hubbub.picture.canvas.Charts;
import hubbub.picture.canvas.Fonts;
import hubbub.text.Texts;
import java.awt.Graphics2D;
import java.util.List;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;

/**
 * A sweep as a chart: curves over the density of R, or a map over two parameters.
 *
 * @param behind other sweeps to compare with; those that do not {@link #fit} are left out
 */
public record SweepPicture(Layer front, List<Layer> behind) implements Picture {
  /** With the height, a size in points that suits it. */
  public static final int WIDTH = 800;

  public static final int HEIGHT = 500;

  /** A sweep's measurements with what the theory expects of them. */
  public record Layer(SweepResult result, Prediction prediction) {
    public static Layer of(SweepResult result) {
      return new Layer(result, Prediction.of(result.sweep()));
    }

    public Sweep sweep() {
      return result.sweep();
    }
  }

  public SweepPicture {
    behind = behind.stream().filter(layer -> fit(front.sweep(), layer.sweep())).toList();
  }

  /** Whether two sweeps can share a chart: curves along the same parameter. */
  public static boolean fit(Sweep one, Sweep other) {
    return one.course().axis().parameter() == other.course().axis().parameter()
        && !(one.course() instanceof SweepPath.Grid)
        && !(other.course() instanceof SweepPath.Grid);
  }

  public List<Layer> layers() {
    return Stream.concat(Stream.of(front), behind.stream()).toList();
  }

  @Override
  public void paint(Graphics2D g, Surface surface) {
    chart(surface.theme()).draw(g, surface.bounds());
  }

  public JFreeChart chart(Theme theme) {
    JFreeChart chart =
        front.sweep().course() instanceof SweepPath.Grid grid
            ? SweepMap.chart(front, grid, theme)
            : Charts.chart(new SweepCurves(layers(), theme).plot(), theme);
    chart.setPadding(new RectangleInsets(6, 6, 4, 6));
    TextTitle title = new TextTitle(SweepWords.title(front.sweep()), Fonts.bold(13.5));
    title.setPaint(theme.ink());
    chart.setTitle(leftAligned(title));
    TextTitle settings = new TextTitle(settings(), Fonts.regular(11));
    settings.setPaint(theme.muted());
    chart.addSubtitle(0, leftAligned(settings));
    chart.addSubtitle(1, legend(chart.getXYPlot(), theme));
    return chart;
  }

  private String settings() {
    String shared = SweepWords.shared(layers().stream().map(Layer::sweep).toList());
    return front.result().isComplete() ? shared : Texts.get("sweep.unfinished", shared);
  }

  private static TextTitle leftAligned(TextTitle title) {
    title.setHorizontalAlignment(HorizontalAlignment.LEFT);
    title.setTextAlignment(HorizontalAlignment.LEFT);
    title.setPadding(1, 6, 4, 6);
    return title;
  }

  private static LegendTitle legend(XYPlot plot, Theme theme) {
    LegendTitle legend = new LegendTitle(plot);
    legend.setPosition(RectangleEdge.BOTTOM);
    legend.setFrame(BlockBorder.NONE);
    legend.setItemFont(Fonts.regular(11));
    legend.setItemPaint(theme.ink());
    legend.setItemLabelPadding(new RectangleInsets(2, 3, 2, 14));
    return legend;
  }

  static ValueAxis orderAxis(String label, double margin, Theme theme) {
    return sparseAxis(label, -margin, 1 + margin, 0.15, theme);
  }

  // Left to itself, JFreeChart prints as many ticks as fit.
  private static ValueAxis sparseAxis(
      String label, double from, double to, double smallestStep, Theme theme) {
    NumberAxis axis = Charts.linearAxis(label, from, to, theme);
    axis.setTickUnit((NumberTickUnit) axis.getStandardTickUnits().getCeilingTickUnit(smallestStep));
    return axis;
  }

  /** A chart's axis that spans the cells of all the given ones. */
  static ValueAxis spanning(List<Axis> axes, Theme theme) {
    List<Double> edges =
        axes.stream()
            .flatMap(axis -> Stream.of(axis.valueAt(-0.5), axis.valueAt(axis.points() - 0.5)))
            .sorted()
            .toList();
    double from = edges.get(0);
    double to = edges.get(edges.size() - 1);
    String label = axes.get(0).parameter().label();
    // Within less than a decade, a logarithmic axis may have no tick at all.
    return axes.get(0).parameter().isLogarithmic() && to > 8 * from
        ? Charts.logAxis(label, from, to, theme)
        : sparseAxis(label, from, to, (to - from) / 12, theme);
  }
}
