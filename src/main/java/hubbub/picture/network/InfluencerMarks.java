package hubbub.picture.network;

import hubbub.dynamics.Parameter;
import hubbub.experiment.Moment;
import hubbub.experiment.View;
import hubbub.network.Network;
import hubbub.picture.PaintState;
import hubbub.picture.Surface;
import hubbub.picture.Theme;
import hubbub.picture.canvas.Disc;
import hubbub.picture.canvas.Drawing;
import hubbub.picture.canvas.Fonts;
import hubbub.picture.canvas.Sketch;
import hubbub.picture.phase.ShownPhases;
import hubbub.text.Numbers;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The influencers in the network's picture: large, fringed by their noise, and named where there is
 * room.
 */
final class InfluencerMarks {
  private static final int MOST_LABELS = 40;
  private static final int MOST_ON_STAGE = 5;
  private static final int MOST_HALOS = 300;
  private static final double SMALLEST_TYPE = 6.5;

  private final NetworkGeometry geometry;
  private final double radius;
  private final Font font = Fonts.bold(10.5);
  private final List<Label> labels = new ArrayList<>();

  private final Map<Integer, Inscription> namesInside = new HashMap<>();

  private record Inscription(String text, Font font) {}

  private record Label(String text, double x, double y) {}

  InfluencerMarks(Graphics2D g, Surface surface, Moment moment, NetworkGeometry geometry) {
    this.geometry = geometry;
    radius = geometry.influencerRadius();
    Network network = moment.network();
    List<Rectangle2D> taken = new ArrayList<>();
    for (int node : network.influencers()) {
      taken.add(Drawing.circle(geometry.x(node), geometry.y(node), radius).getBounds2D());
    }
    boolean unnamed =
        !surface.detail().hasLegends() && network.influencers().size() > MOST_ON_STAGE;
    for (int node : network.influencers()) {
      if (!surface.bounds().contains(geometry.x(node), geometry.y(node))) {
        continue;
      }
      String name = unnamed ? "" : Drawing.fitted(g, network.graph().name(node), font, 130);
      String own = ownValues(moment.parameters().own().getOrDefault(node, Map.of()));
      double fitting =
          font.getSize2D() * Math.min(1, (2 * radius - 6.5) / Drawing.width(g, name, font));
      // Only a short name, such as a number, stays legible in smaller type, and only at a desk.
      boolean plain = !surface.detail().hasLegends();
      if (radius >= 6.5
          && fitting >= (name.length() <= 3 && !plain ? SMALLEST_TYPE : font.getSize2D())) {
        namesInside.put(node, new Inscription(name, Fonts.bold(fitting)));
        name = "";
      }
      String text = (name + "  " + own).strip();
      if (!text.isEmpty()
          && (!own.isEmpty() || labels.size() + namesInside.size() < mostLabels(surface))) {
        place(text, Drawing.width(g, text, font) + 8, node, surface, taken);
      }
    }
  }

  private static double mostLabels(Surface surface) {
    return Math.min(MOST_LABELS, surface.width() * surface.height() / 14_000);
  }

  private static String ownValues(Map<Parameter, Double> own) {
    return new TreeMap<>(own)
        .entrySet().stream()
            .map(value -> value.getKey().symbol() + " = " + Numbers.brief(value.getValue()))
            .collect(Collectors.joining(", "));
  }

  private void place(
      String text, double width, int node, Surface surface, List<Rectangle2D> taken) {
    double beside = radius + width / 2 + 2;
    double[][] offsets = {{0, radius + 10}, {0, -radius - 10}, {beside, 0}, {-beside, 0}};
    for (double[] offset : offsets) {
      double x = geometry.x(node) + offset[0];
      double y = geometry.y(node) + offset[1];
      Rectangle2D box = new Rectangle2D.Double(x - width / 2, y - 8, width, 16);
      if (surface.bounds().contains(box) && taken.stream().noneMatch(box::intersects)) {
        taken.add(box);
        labels.add(new Label(text, x, y));
        return;
      }
    }
  }

  void paint(Sketch sketch, Theme theme, PaintState state) {
    Graphics2D g = sketch.graphics();
    Network network = state.moment().network();
    ShownPhases phases = new ShownPhases(state);
    int highlighted = state.highlighted();
    boolean byPhase = state.view().style() != View.Style.PARTITIONS;
    halos(sketch, theme, state);
    for (int rank = 0; rank < network.influencers().size(); rank++) {
      int node = network.influencers().get(rank);
      double x = geometry.x(node);
      double y = geometry.y(node);
      boolean dimmed =
          highlighted != View.NONE && !network.partitions().influencers(highlighted).contains(rank);
      Color fill =
          dimmed ? theme.neutral() : byPhase ? phases.influencerColour(rank) : ShownPhases.PLAIN;
      double outline = Math.min(2, radius / 4.5);

      sketch.dot(x, y, radius, theme.ink().getRGB(), dimmed ? 0.3 : 1);
      sketch.dot(x, y, radius - outline, fill.getRGB(), 1);
      Inscription name = namesInside.get(node);
      if (name != null) {
        Drawing.text(
            g,
            name.text(),
            name.font(),
            dimmed ? theme.muted() : Theme.LIGHT.ink(),
            x,
            y,
            Drawing.CENTRE);
      }
      if (state.moment().parameters().own().containsKey(node)) {
        Drawing.draw(g, Drawing.circle(x, y, radius + 3.5), theme.ink(), Drawing.dashed(1.5));
      }
    }
    state.findings().ranks().forEach((node, place) -> badge(g, theme, network, node, place));
    for (Label label : labels) {
      Drawing.tag(g, label.text(), font, theme, label.x(), label.y());
    }
  }

  private void halos(Sketch sketch, Theme theme, PaintState state) {
    Moment moment = state.moment();
    List<Integer> nodes = moment.network().influencers();
    double seconds = moment.time() / state.view().speed();
    for (int node : nodes) {
      sketch.dot(
          geometry.x(node),
          geometry.y(node),
          radius + Math.min(2, radius / 4.5),
          theme.background().getRGB(),
          1);
    }
    for (int node : nodes) {
      double q = moment.parameters().get(Parameter.Q, node);
      Disc hub = new Disc(geometry.x(node), geometry.y(node), radius);
      if (nodes.size() <= MOST_HALOS) {
        NoiseHalo.paint(sketch.graphics(), theme.noise(), hub, q, seconds + node);
      } else {
        sketch.dot(
            hub.x(),
            hub.y(),
            radius * (1 + 0.4 * Math.log10(1 + 10 * q)),
            theme.noise().getRGB(),
            0.8);
      }
    }
  }

  /** An influencer's place among those whose noise matters. The first are the boldest. */
  private void badge(Graphics2D g, Theme theme, Network network, int node, int place) {
    if (node >= network.nodeCount() || !network.isInfluencer(node)) {
      return;
    }
    double weight = 1 - (place - 1.0) / network.influencers().size();
    Disc disc =
        new Disc(
            geometry.x(node) + radius + 1,
            geometry.y(node) - radius - 1,
            Math.min(9, radius + 1) * (0.8 + 0.25 * weight));
    Drawing.fill(g, disc.grown(1).shape(), theme.background());
    Drawing.fill(g, disc.shape(), Theme.mix(theme.muted(), theme.accent(), 2 * weight - 0.5));
    Drawing.text(
        g,
        Integer.toString(place),
        Fonts.bold(1.1 * disc.radius()),
        theme.background(),
        disc.x(),
        disc.y(),
        Drawing.CENTRE);
  }
}
