package hubbub.picture.theory;

import hubbub.dynamics.Parameters;
import hubbub.picture.Picture;
import hubbub.picture.Theme;
import hubbub.picture.canvas.Charts;
import hubbub.picture.canvas.Fonts;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import java.awt.Color;
import java.awt.Font;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;

/** The theory's four charts. Making one takes some computing, so do it off the window's thread. */
public enum TheoryChart {
  CONTOURS,
  BEST,
  FLOW,
  DIFFUSION;

  /** With the height, a size in points that suits a figure. */
  public static final int WIDTH = 540;

  public static final int HEIGHT = 360;

  public String title() {
    return Texts.get("theory.chart." + Texts.id(this));
  }

  /** One line on how to read it. */
  public String explanation() {
    return Texts.get("theory.chart." + Texts.id(this) + ".explanation");
  }

  public JFreeChart chart(Parameters at, Theme theme) {
    PlotBuilder builder =
        switch (this) {
          case CONTOURS -> ContourChart.of(at, theme);
          case BEST -> BestOrderChart.of(at, theme);
          case FLOW -> FlowChart.of(at, theme);
          case DIFFUSION -> DiffusionChart.of(at, theme);
        };
    JFreeChart chart = Charts.chart(builder.plot(), theme);
    chart.setPadding(new RectangleInsets(6, 6, 4, 2));
    chart.setTitle(heading(titleAt(at), Fonts.bold(12.5), theme.ink()));
    chart.addSubtitle(heading(explanation(), Fonts.regular(11), theme.muted()));
    LegendTitle key = new LegendTitle(builder.plot());
    key.setPosition(RectangleEdge.BOTTOM);
    key.setItemFont(Fonts.regular(10.5));
    key.setItemPaint(theme.muted());
    key.setItemLabelPadding(new RectangleInsets(1, 3, 1, 10));
    chart.addSubtitle(key);
    return chart;
  }

  /** The values that the chart depends on. */
  public List<Double> inputs(Parameters at) {
    return switch (this) {
      case CONTOURS, FLOW -> List.of(at.q(), at.lambda(), at.totalSpread(), at.alpha());
      case BEST -> List.of(at.lambda(), at.totalSpread(), at.alpha());
      case DIFFUSION -> List.of(at.q(), at.gap());
    };
  }

  /** A finished chart's title and key, for a screen reader. */
  public static String inWords(JFreeChart chart) {
    LegendItemCollection key = chart.getPlot().getLegendItems();
    return IntStream.range(0, key.getItemCount())
        .mapToObj(index -> key.get(index).getLabel())
        .collect(Collectors.joining("; ", chart.getTitle().getText() + ": ", ""));
  }

  public Picture picture(Parameters at) {
    return (g, surface) -> chart(at, surface.theme()).draw(g, surface.bounds());
  }

  private String titleAt(Parameters at) {
    String alpha = Numbers.brief(at.alpha()).replace('-', '−');
    return switch (this) {
      case CONTOURS, FLOW ->
          Texts.get("theory.chart.at", title(), Numbers.brief(at.lambda()), alpha);
      case BEST -> Texts.get("theory.chart.at-alpha", title(), alpha);
      case DIFFUSION -> title();
    };
  }

  private static TextTitle heading(String text, Font font, Color colour) {
    TextTitle title = new TextTitle(text, font);
    title.setPaint(colour);
    title.setHorizontalAlignment(HorizontalAlignment.LEFT);
    title.setTextAlignment(HorizontalAlignment.LEFT);
    title.setPadding(new RectangleInsets(0, 6, 2, 6));
    return title;
  }
}
