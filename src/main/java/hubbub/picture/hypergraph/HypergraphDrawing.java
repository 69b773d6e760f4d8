package hubbub.picture.hypergraph;

import hubbub.experiment.View;
import hubbub.network.Network;
import hubbub.picture.PaintState;
import hubbub.picture.Surface;
import hubbub.picture.Theme;
import hubbub.picture.canvas.Disc;
import hubbub.picture.canvas.Drawing;
import hubbub.picture.canvas.Fonts;
import hubbub.picture.phase.PhaseColours;
import hubbub.text.Numbers;
import hubbub.text.Texts;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.complex.Complex;

/** The hypergraph of one network at one size, ready to be drawn at any moment. */
final class HypergraphDrawing {
  private static final double DIMMED = 0.25;

  private final Network network;
  private final Surface surface;
  private final Theme theme;
  private final HypergraphLayout layout;
  private final Map<Integer, Shape> outlines;
  private final Map<Integer, HyperedgeStrength> strengths = new HashMap<>();
  private final boolean few;

  HypergraphDrawing(Network network, Surface surface) {
    this.network = network;
    this.surface = surface;
    theme = surface.theme();
    layout = new HypergraphLayout(network, surface);
    outlines = Hyperedges.outlines(layout, network.partitions());
    few = layout.hubs().size() <= HypergraphLayout.VENN;
  }

  boolean fits(Network other, Surface otherSurface) {
    return surface.equals(otherSurface) && network.equals(other);
  }

  HypergraphLayout layout() {
    return layout;
  }

  void paint(Graphics2D g, PaintState state) {
    int chosen = state.highlighted();
    boolean all = chosen == View.NONE || !layout.discs().containsKey(chosen);
    List<Integer> chosenRanks = all ? List.of() : network.partitions().influencers(chosen);
    double turn = state.view().turning() ? state.moment().snapshot().meanField().arg() : 0;
    Map<Integer, Double> means = new LinkedHashMap<>();
    outlines.forEach(
        (rank, outline) -> {
          double mean =
              strengths
                  .computeIfAbsent(rank, unused -> new HyperedgeStrength(network, rank))
                  .at(state.moment())
                  .abs();
          means.put(rank, mean);
          paintOutline(g, rank, outline, mean, all || chosenRanks.contains(rank));
        });
    layout
        .discs()
        .forEach(
            (partition, disc) -> {
              Complex z = state.moment().snapshot().meanFields().get(partition);
              paintDisc(g, disc, z.arg() - turn, z.abs(), all || partition == chosen);
              if (partition == chosen) {
                Drawing.draw(g, disc.grown(1).shape(), theme.ink(), Drawing.solid(2.5));
              }
            });
    layout.discs().forEach((partition, disc) -> nameDisc(g, partition, disc, partition == chosen));
    layout.hubs().forEach((rank, hub) -> paintHub(g, rank, hub, means.getOrDefault(rank, 0.0)));
  }

  private void paintOutline(Graphics2D g, int rank, Shape outline, double strength, boolean lit) {
    // |G| is about 0.15 at resonance and 1 when locked; the root shows both.
    double weight = Math.sqrt(strength);
    double opacity = lit ? 1 : DIMMED;
    Color colour = theme.series(rank);
    Drawing.fill(g, outline, Theme.faded(colour, opacity * (0.05 + 0.28 * weight)));
    double width = 0.6 + weight * layout.unit() * (few ? 1.1 : 0.55);
    Drawing.draw(g, outline, Theme.faded(colour, opacity * (0.5 + weight)), Drawing.solid(width));
  }

  private void paintDisc(Graphics2D g, Disc disc, double phase, double order, boolean lit) {
    double opacity = lit ? 1 : DIMMED;
    Color colour = PhaseColours.of(phase, order, theme);
    Drawing.fill(g, disc.grown(1.2).shape(), theme.background());
    Drawing.fill(g, disc.shape(), Theme.mix(theme.background(), colour, opacity));
    Color ink = Theme.faded(theme.ink(), 0.85 * opacity);
    double length = 0.92 * order * disc.radius();
    float width = (float) Math.max(1, Math.min(3, disc.radius() / 14));
    Line2D hand =
        new Line2D.Double(
            disc.x(),
            disc.y(),
            disc.x() + length * Math.cos(phase),
            disc.y() - length * Math.sin(phase));
    Drawing.draw(
        g, hand, ink, new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    Drawing.fill(g, Drawing.circle(disc.x(), disc.y(), 1.3 * width), ink);
  }

  private void nameDisc(Graphics2D g, int partition, Disc disc, boolean chosen) {
    boolean unreached = network.partitions().influencers(partition).isEmpty();
    Font font = Fonts.regular(10.5);
    boolean roomy = few && disc.radius() > 16;
    if (chosen
        || unreached
        || (roomy
            && Drawing.width(g, network.partitionName(partition), font) < 2 * disc.radius())) {
      String name = Drawing.fitted(g, network.partitionName(partition), font, 160);
      Drawing.tag(g, name, font, theme, disc.x(), disc.y() + disc.radius() + (unreached ? 9 : -2));
    }
  }

  private void paintHub(Graphics2D g, int rank, Disc hub, double strength) {
    Drawing.fill(g, hub.shape(), theme.series(rank));
    Drawing.fill(g, hub.grown(-Math.max(2.5, hub.radius() / 5)).shape(), theme.background());
    Font inner = Fonts.bold(Math.max(10.5, 0.9 * hub.radius()));
    Font outer = Fonts.bold(10.5);
    Font plain = Fonts.regular(few ? 11.5 : 10);
    String name = network.graph().name(network.influencers().get(rank));
    if (few && Drawing.width(g, name, inner) < 1.4 * hub.radius()) {
      Drawing.text(g, name, inner, theme.ink(), hub.x(), hub.y(), Drawing.CENTRE);
      name = "";
    }
    name = Drawing.fitted(g, name, outer, surface.width() / (few ? 5 : 8));
    String value =
        surface.detail().hasLegends()
            ? Texts.get("theory.hypergraph.strength", Numbers.fixed(strength, 2))
            : "";
    double halfWidth =
        Math.max(Drawing.width(g, name, outer), Drawing.width(g, value, plain)) / 2 + 2;
    double lift = name.isEmpty() || value.isEmpty() ? 0 : 6;
    Point2D place = layout.labelPlace(hub, halfWidth, lift + 7);
    double x = Math.max(halfWidth, Math.min(surface.width() - halfWidth, place.getX()));
    Drawing.text(g, name, outer, theme.ink(), x, place.getY() - lift, Drawing.CENTRE);
    Drawing.text(
        g, value, plain, few ? theme.ink() : theme.muted(), x, place.getY() + lift, Drawing.CENTRE);
  }
}
