package hubbub.picture.hubs;

import hubbub.experiment.ensemble.Ensemble;
import hubbub.experiment.hubs.HubResult;
import hubbub.picture.Picture;
import hubbub.picture.Surface;
import hubbub.picture.Theme;
import hubbub.picture.canvas.Disc;
import hubbub.picture.canvas.Drawing;
import hubbub.picture.canvas.Fonts;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Mean R against the number of noisy hubs, chosen well and chosen by size. The bars reach two
 * standard errors to either side.
 */
public record HubsPicture(HubResult result) implements Picture {
  public static final int WIDTH = 640;
  public static final int HEIGHT = 400;
  private static final double LEFT = 52;
  private static final double TOP = 50;

  /** A point of the plot: which influencers are noisy, and the mean R that they give. */
  public record Choice(List<Integer> noisy, Ensemble.Mean mean) {}

  private List<Choice> choices(boolean bySize) {
    return result.steps().stream()
        .map(
            step ->
                bySize
                    ? new Choice(result.bySize().subList(0, step.count()), step.largest())
                    : new Choice(step.noisy(), step.chosen()))
        .toList();
  }

  /** The point nearest to a place, if one is near. */
  public Optional<Choice> choiceAt(Surface surface, double x, double y) {
    ToDoubleFunction<Choice> distance =
        choice ->
            Math.hypot(
                x(surface, choice.noisy().size()) - x, y(surface, choice.mean().value()) - y);
    return Stream.concat(choices(false).stream(), choices(true).stream())
        .filter(choice -> distance.applyAsDouble(choice) < 16)
        .min(Comparator.comparingDouble(distance));
  }

  private double x(Surface surface, int count) {
    return LEFT + 10 + (surface.width() - LEFT - 34) * count / result.bySize().size();
  }

  private static double y(Surface surface, double order) {
    return TOP + (1 - order) * (surface.height() - TOP - 42);
  }

  @Override
  public void paint(Graphics2D g, Surface surface) {
    Theme theme = surface.theme();
    Drawing.clear(g, surface);
    Drawing.title(
        g,
        surface,
        Texts.get(
            "hubs.plot",
            result.scenario().title(),
            Numbers.brief(result.scenario().parameters().q())));
    axes(g, surface);
    series(g, surface, true, theme.series(0), 150);
    series(g, surface, false, theme.accent(), 12);
  }

  private void axes(Graphics2D g, Surface surface) {
    Theme theme = surface.theme();
    Font font = Fonts.regular(11);
    int all = result.bySize().size();
    for (int step = 0; step <= 5; step++) {
      double y = y(surface, step / 5.0);
      Drawing.line(g, step == 0 ? theme.muted() : theme.grid(), LEFT, y, surface.width() - 14, y);
      Drawing.text(g, Numbers.brief(step / 5.0), font, theme.muted(), LEFT - 6, y, Drawing.RIGHT);
    }
    int every =
        IntStream.of(1, 2, 5, 10, 20, 50, 100, 200, 500)
            .filter(step -> x(surface, step) - x(surface, 0) >= 28)
            .findFirst()
            .orElse(all);
    for (int count = 0; count <= all; count += every) {
      Drawing.text(
          g,
          Integer.toString(count),
          font,
          theme.muted(),
          x(surface, count),
          y(surface, 0) + 11,
          Drawing.CENTRE);
    }
    Drawing.text(
        g,
        Texts.get("hubs.axis.count"),
        Fonts.regular(11.5),
        theme.muted(),
        (LEFT + surface.width()) / 2,
        surface.height() - 13,
        Drawing.CENTRE);
    Graphics2D turned = (Graphics2D) g.create();
    turned.rotate(-Math.PI / 2);
    Drawing.text(
        turned,
        Texts.get("hubs.axis.order"),
        Fonts.regular(11.5),
        theme.muted(),
        -y(surface, 0.5),
        16,
        Drawing.CENTRE);
    turned.dispose();
  }

  private void series(Graphics2D g, Surface surface, boolean bySize, Color colour, double keyX) {
    double radius = result.bySize().size() > 40 ? 2 : 4;
    Path2D line = new Path2D.Double();
    for (Choice choice : choices(bySize)) {
      double x = x(surface, choice.noisy().size());
      Ensemble.Mean mean = choice.mean();
      Drawing.extend(line, x, y(surface, mean.value()));
      Drawing.line(
          g,
          colour,
          x,
          y(surface, Math.max(0, mean.value() - 2 * mean.error())),
          x,
          y(surface, Math.min(1, mean.value() + 2 * mean.error())));
      mark(g, bySize, colour, new Disc(x, y(surface, mean.value()), radius));
    }
    Drawing.draw(g, line, colour, bySize ? Drawing.dashed(1.5) : Drawing.solid(2));
    mark(g, bySize, colour, new Disc(keyX + 4, 34, 4));
    Drawing.text(
        g,
        Texts.get(bySize ? "hubs.key.largest" : "hubs.key.chosen"),
        Fonts.regular(11.5),
        surface.theme().ink(),
        keyX + 14,
        34,
        Drawing.LEFT);
  }

  private static void mark(Graphics2D g, boolean square, Color colour, Disc disc) {
    Drawing.fill(g, square ? disc.grown(-0.5).shape().getBounds2D() : disc.shape(), colour);
  }
}
