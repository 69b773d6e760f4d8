package hubbub.ui.networks;

import hubbub.network.Network;
import hubbub.network.Partitions;
import hubbub.network.Summary.Degree;
import hubbub.picture.Theme;
import hubbub.picture.canvas.Charts;
import hubbub.picture.canvas.Drawing;
import hubbub.picture.canvas.Fonts;
import hubbub.text.Texts;
import java.awt.Paint;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.data.xy.XYBarDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** The summary's two charts. */
final class SummaryCharts {
  /** Beyond this degree there are hubs, and only logarithmic axes show them with the rest. */
  private static final int MOST_LINEAR_DEGREE = 50;

  private static final int MOST_BARS = 12;
  private static final int MOST_LETTERS = 30;

  private SummaryCharts() {}

  static JFreeChart degrees(DescribedNetwork survey, Theme theme) {
    List<Degree> degrees = survey.summary().degrees();
    int largest = degrees.get(degrees.size() - 1).links();
    int commonest = degrees.stream().mapToInt(Degree::nodes).max().orElse(1);
    boolean logarithmic = largest > MOST_LINEAR_DEGREE;
    XYSeries series = new XYSeries("");
    degrees.stream()
        .filter(degree -> degree.links() > 0 || !logarithmic)
        .forEach(degree -> series.add(degree.links(), degree.nodes()));
    boolean directed = survey.network().graph().directed();
    String across = Texts.get(directed ? "networks.degrees.x.directed" : "networks.degrees.x");
    String upward = Texts.get("networks.degrees.y");
    String title = Texts.get("networks.degrees");
    if (!logarithmic) {
      XYPlot plot =
          Charts.plot(
              counting(across, -0.6, largest + 0.6, theme),
              counting(upward, 0, 1.05 * commonest, theme),
              theme);
      addBars(plot, series, List.of(theme.accent()));
      return titled(plot, title, theme);
    }
    XYPlot plot =
        Charts.plot(
            Charts.logAxis(across, 0.8, 1.3 * largest, theme),
            Charts.logAxis(upward, 0.8, 1.3 * commonest, theme),
            theme);
    XYLineAndShapeRenderer dots = new XYLineAndShapeRenderer(false, true);
    dots.setSeriesPaint(0, theme.accent());
    dots.setSeriesShape(0, Drawing.circle(0, 0, 3));
    plot.setRenderer(dots);
    plot.setDataset(new XYSeriesCollection(series));
    Degree least = degrees.get(0);
    return titled(
        plot,
        least.links() > 0 ? title : Texts.get("networks.degrees.without", least.nodes()),
        theme);
  }

  static JFreeChart partitionSizes(Network network, Theme theme) {
    Partitions partitions = network.partitions();
    int named = partitions.count() > MOST_BARS ? MOST_BARS - 1 : partitions.count();
    XYSeries series = new XYSeries("");
    List<String> names = new ArrayList<>();
    List<Paint> colours = new ArrayList<>();
    for (int partition = 0; partition < named; partition++) {
      series.add(partition, partitions.size(partition));
      names.add(shortened(network.partitionName(partition)));
      colours.add(theme.partition(partition));
    }
    if (named < partitions.count()) {
      series.add(named, IntStream.range(named, partitions.count()).map(partitions::size).sum());
      names.add(Texts.get("networks.sizes.others", partitions.count() - named));
      colours.add(theme.partition(named));
    }
    SymbolAxis rows = new SymbolAxis(null, names.toArray(String[]::new));
    rows.setInverted(true);
    rows.setGridBandsVisible(false);
    rows.setTickLabelFont(Fonts.regular(11));
    rows.setTickLabelPaint(theme.ink());
    rows.setTickMarksVisible(false);
    rows.setAxisLinePaint(theme.muted());
    NumberAxis sizes =
        counting(Texts.get("networks.sizes.axis"), 0, 1.05 * series.getMaxY(), theme);
    XYPlot plot = Charts.plot(rows, sizes, theme);
    plot.setOrientation(PlotOrientation.HORIZONTAL);
    plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
    plot.setDomainGridlinesVisible(false);
    addBars(plot, series, colours);
    rows.setRange(-0.6, names.size() - 0.4);
    return titled(plot, Texts.get("networks.sizes"), theme);
  }

  private static String shortened(String name) {
    return name.codePointCount(0, name.length()) <= MOST_LETTERS
        ? name
        : name.substring(0, name.offsetByCodePoints(0, MOST_LETTERS - 1)) + "…";
  }

  private static NumberAxis counting(String label, double from, double to, Theme theme) {
    NumberAxis axis = Charts.linearAxis(label, from, to, theme);
    axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
    return axis;
  }

  private static void addBars(XYPlot plot, XYSeries series, List<Paint> colours) {
    XYBarRenderer bars =
        new XYBarRenderer() {
          private static final long serialVersionUID = 1;

          @Override
          public Paint getItemPaint(int row, int item) {
            return colours.get(item % colours.size());
          }
        };
    bars.setBarPainter(new StandardXYBarPainter());
    bars.setShadowVisible(false);
    plot.setRenderer(bars);
    plot.setDataset(new XYBarDataset(new XYSeriesCollection(series), 0.75));
  }

  private static JFreeChart titled(XYPlot plot, String text, Theme theme) {
    TextTitle title = new TextTitle(text, Fonts.bold(12.5));
    title.setPaint(theme.ink());
    title.setHorizontalAlignment(HorizontalAlignment.LEFT);
    title.setPadding(8, 0, 6, 0);
    JFreeChart chart = Charts.chart(plot, theme);
    chart.setTitle(title);
    return chart;
  }
}
