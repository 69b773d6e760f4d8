package hubbub.export.figure;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.DocumentLimits;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import hubbub.dynamics.Ticks;
import hubbub.experiment.Preset;
import hubbub.experiment.Simulation;
import hubbub.experiment.View;
import hubbub.network.Layout;
import hubbub.network.Layouts;
import hubbub.picture.PaintState;
import hubbub.picture.Panel;
import hubbub.picture.Picture;
import hubbub.picture.Surface;
import hubbub.picture.Theme;
import hubbub.picture.canvas.Drawing;
import hubbub.picture.canvas.Fonts;
import hubbub.picture.theory.TheoryChart;
import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Another renderer, JSVG, must draw each SVG like the PNG. */
class SvgTest {
  private static final int WIDTH = 640;
  private static final int HEIGHT = 400;
  private static final int SCALE = 2;

  /** Renderers smooth edges and place glyphs differently, so squares of 8 points are compared. */
  private static final int SQUARE = 8 * SCALE;

  @BeforeAll
  static void installTheFont() {
    GraphicsEnvironment.getLocalGraphicsEnvironment().registerFont(Fonts.regular(12));
    GraphicsEnvironment.getLocalGraphicsEnvironment().registerFont(Fonts.bold(12));
  }

  static Stream<Named<Picture>> pictures() {
    Simulation simulation = new Simulation(Preset.TWO_INFLUENCERS.scenario());
    simulation.goTo(Ticks.of(50));
    Layout layout = Layouts.finished(simulation.scenario().network());
    PaintState state = new PaintState(simulation.moment(), View.STANDARD, layout);
    PaintState hypergraph =
        new PaintState(simulation.moment(), View.STANDARD.with(View.Style.HYPERGRAPH), layout);
    return Stream.of(
            Stream.of(Panel.values())
                .map(panel -> Named.of(panel.name(), panel.painter().of(state))),
            Stream.of(Named.of("hypergraph", Panel.NETWORK.painter().of(hypergraph))),
            Stream.of(TheoryChart.values())
                .map(
                    chart ->
                        Named.of(chart.name(), chart.picture(simulation.scenario().parameters()))))
        .flatMap(each -> each);
  }

  @ParameterizedTest
  @MethodSource("pictures")
  void isVectorAndLooksLikeThePng(Picture picture, TestInfo test) {
    String svg = Svg.of(picture, WIDTH, HEIGHT, Theme.LIGHT);
    assertThat(svg).contains("<text");
    assertThat(svg.contains("<image"))
        .as("only the raster of phases holds pixels")
        .isEqualTo(test.getDisplayName().endsWith("RASTER"));
    BufferedImage png = Figures.image(picture, WIDTH, HEIGHT, SCALE, Theme.LIGHT);
    assertThat(largestDifference(png, rendered(svg))).isLessThan(0.1);
    assertThat(largestDifference(png, rendered(svg.replaceAll("(?s)<text.*?</text>", ""))))
        .as("the comparison notices missing text")
        .isGreaterThan(0.1);
  }

  @Test
  void aTranslucentGradientLooksLikeThePng() {
    Picture ramp =
        (g, surface) -> {
          Drawing.clear(g, surface);
          g.setPaint(
              new GradientPaint(
                  0, 0, new Color(0, 0, 255, 20), WIDTH, 0, new Color(255, 0, 0, 200)));
          g.fillRect(0, 0, WIDTH, HEIGHT);
        };
    assertThat(
            largestDifference(
                Figures.image(ramp, WIDTH, HEIGHT, SCALE, Theme.LIGHT),
                rendered(Svg.of(ramp, WIDTH, HEIGHT, Theme.LIGHT))))
        .isLessThan(0.1);
  }

  private static BufferedImage rendered(String svg) {
    SVGDocument document =
        new SVGLoader()
            .load(
                new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)),
                null,
                LoaderContext.builder()
                    .documentLimits(new DocumentLimits(30, 15, 100_000))
                    .build());
    BufferedImage image =
        new BufferedImage(WIDTH * SCALE, HEIGHT * SCALE, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    Surface.prepare(g);
    g.scale(SCALE, SCALE);
    document.render(null, g);
    return image;
  }

  /** Between the squares' mean colours, in any channel, where black to white is 1. */
  private static double largestDifference(BufferedImage first, BufferedImage second) {
    double largest = 0;
    for (int x = 0; x < first.getWidth(); x += SQUARE) {
      for (int y = 0; y < first.getHeight(); y += SQUARE) {
        for (int channel = 0; channel < 3; channel++) {
          largest =
              Math.max(largest, Math.abs(mean(first, x, y, channel) - mean(second, x, y, channel)));
        }
      }
    }

    return largest;
  }

  private static double mean(BufferedImage image, int x, int y, int channel) {
    return IntStream.of(image.getRaster().getSamples(x, y, SQUARE, SQUARE, channel, (int[]) null))
            .average()
            .orElseThrow()
        / 255;
  }
}
