package hubbub.picture.network;

import hubbub.dynamics.Phasors;
import hubbub.experiment.History;
import hubbub.experiment.Moment;
import hubbub.experiment.View;
import hubbub.network.Graph;
import hubbub.network.Network;
import hubbub.network.Partitions;
import hubbub.picture.PaintState;
import hubbub.picture.Painter;
import hubbub.picture.Surface;
import hubbub.picture.Theme;
import hubbub.picture.canvas.Drawing;
import hubbub.picture.canvas.Fonts;
import hubbub.picture.canvas.Layers;
import hubbub.picture.canvas.Sketch;
import hubbub.picture.phase.PhaseColours;
import hubbub.picture.phase.PhaseWheel;
import hubbub.picture.phase.ShownPhases;
import hubbub.text.Texts;
import java.awt.Font;
import java.awt.Graphics2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The network, its nodes coloured by phase or by partition. */
public final class NetworkPainter implements Painter {
  /** Beyond this many, links only darken the ground, so an even sample is drawn. */
  private static final int MOST_LINKS = 20_000;

  /** Nodes this large also show their phase as a hand, which needs no colour. */
  private static final double RADIUS_WITH_HAND = 5.5;

  private static final double DIMMED = 0.5;

  /** Beside a highlighted partition the others shrink to this part, and keep their colour. */
  private static final double SHRUNK = 0.7;

  private final boolean titled;
  private final Layers layers = new Layers();
  private final Flashes flashes = new Flashes();
  private @Nullable Placed placed;

  private record Placed(Object key, NetworkGeometry geometry, InfluencerMarks influencers) {}

  public NetworkPainter() {
    this(true);
  }

  /** Without a title it also has no legend, for use as a small part of another picture. */
  public NetworkPainter(boolean titled) {
    this.titled = titled;
  }

  @Override
  public void paint(Graphics2D g, Surface surface, PaintState state) {
    Moment moment = state.moment();
    View view = state.view();
    Object key =
        List.of(
            surface,
            moment.network(),
            state.layout(),
            view.camera(),
            view.moved(),
            moment.parameters().own());
    if (placed == null || !placed.key().equals(key)) {
      NetworkGeometry geometry = new NetworkGeometry(state, surface);
      placed = new Placed(key, geometry, new InfluencerMarks(g, surface, moment, geometry));
    }
    Placed now = placed;
    boolean labelled = titled && surface.detail().hasLegends();
    layers.paint(
        g,
        surface,
        List.of(key, view.style(), view.turning(), state.highlighted(), moment.scenario().title()),
        still -> {
          links(still, surface.theme(), state, now.geometry());
          if (labelled && fitted(view)) {
            legend(still.graphics(), surface, state);
          }
        },
        moving -> {
          if (view.style() == View.Style.FLASHES) {
            flashing(moving, surface.theme(), state, now.geometry());
          } else {
            followers(moving, surface.theme(), state, now.geometry());
          }
          now.influencers().paint(moving, surface.theme(), state);
          if (labelled && !fitted(view)) {
            legend(moving.graphics(), surface, state);
          }
          if (labelled) {
            title(moving.graphics(), surface, state);
          }
        });
  }

  // Nodes can reach the legend only once the user has zoomed or panned.
  private static boolean fitted(View view) {
    return view.camera().equals(View.Camera.FIT);
  }

  private static void links(
      Sketch sketch, Theme theme, PaintState state, NetworkGeometry geometry) {
    Network network = state.moment().network();
    Graph graph = network.graph();
    int highlighted = state.highlighted();
    int[] links =
        IntStream.range(0, graph.linkCount())
            .filter(
                link ->
                    highlighted == View.NONE
                        || network.partitions().of(graph.source(link)) == highlighted
                        || network.partitions().of(graph.target(link)) == highlighted)
            .toArray();
    int drawn = Math.min(links.length, MOST_LINKS);
    float[] ends = new float[4 * drawn];
    for (int i = 0; i < drawn; i++) {
      int link = links[(int) ((long) i * links.length / drawn)];
      ends[4 * i] = (float) geometry.x(graph.source(link));
      ends[4 * i + 1] = (float) geometry.y(graph.source(link));
      ends[4 * i + 2] = (float) geometry.x(graph.target(link));
      ends[4 * i + 3] = (float) geometry.y(graph.target(link));
    }
    double opacity =
        Math.min(0.9, 7 / Math.sqrt(drawn + 1.0) * Math.min(1, 60 / Math.sqrt(drawn + 1.0)));
    sketch.web(ends, drawn, 0.8, theme.muted(), opacity);
  }

  private static void followers(
      Sketch sketch, Theme theme, PaintState state, NetworkGeometry geometry) {
    Partitions partitions = state.moment().network().partitions();
    Phasors nodes = state.moment().snapshot().nodes();
    double turn = new ShownPhases(state).turn();
    float cos = (float) Math.cos(turn);
    float sin = (float) Math.sin(turn);
    double radius = geometry.followerRadius();
    int highlighted = state.highlighted();
    boolean byPhase = state.view().style() != View.Style.PARTITIONS;
    int[] colours = new int[History.PARTITIONS + 1];
    Arrays.setAll(colours, partition -> theme.partition(partition).getRGB());
    float[] hand = new float[4];
    for (int node = 0; node < nodes.size(); node++) {
      int partition = partitions.of(node);
      if (partition < 0) {
        continue;
      }
      float re = nodes.re(node) * cos + nodes.im(node) * sin;
      float im = nodes.im(node) * cos - nodes.re(node) * sin;
      int rgb =
          byPhase ? PhaseColours.rgb(re, im) : colours[Math.min(partition, colours.length - 1)];
      boolean dimmed = highlighted != View.NONE && partition != highlighted;
      double x = geometry.x(node);
      double y = geometry.y(node);
      sketch.dot(x, y, dimmed ? SHRUNK * radius : radius, rgb, dimmed ? DIMMED : 1);
      if (radius >= RADIUS_WITH_HAND && !dimmed) {
        hand[0] = (float) x;
        hand[1] = (float) y;
        hand[2] = (float) (x + 0.8 * radius * re);
        hand[3] = (float) (y - 0.8 * radius * im);
        sketch.trace(hand, 2, 1.3, Theme.LIGHT.ink(), 0.6);
      }
    }
  }

  private void flashing(Sketch sketch, Theme theme, PaintState state, NetworkGeometry geometry) {
    flashes.advance(state);
    Partitions partitions = state.moment().network().partitions();
    double radius = geometry.followerRadius();
    int dark = theme.neutral().getRGB();
    int lit = theme.flash().getRGB();
    for (int node = 0; node < state.moment().network().nodeCount(); node++) {
      int partition = partitions.of(node);
      if (partition < 0) {
        continue;
      }
      boolean dimmed = state.highlighted() != View.NONE && partition != state.highlighted();
      double glow = flashes.glow(node) * (dimmed ? DIMMED : 1);
      double size = dimmed ? SHRUNK * radius : radius;
      sketch.dot(geometry.x(node), geometry.y(node), 0.75 * size, dark, 1);
      if (glow > 0.02) {
        sketch.dot(geometry.x(node), geometry.y(node), 1.6 * size, lit, 0.2 * glow);
        sketch.dot(geometry.x(node), geometry.y(node), size, lit, glow);
      }
    }
  }

  private static void title(Graphics2D g, Surface surface, PaintState state) {
    Network network = state.moment().network();
    int highlighted = state.highlighted();
    String title = state.moment().scenario().title();
    if (highlighted != View.NONE) {
      title =
          Texts.get(
              "live.network.highlighted",
              title,
              network.partitionName(highlighted),
              network.partitions().size(highlighted));
    }
    Font font = Fonts.bold(12.5);
    String shown = Drawing.fitted(g, title, font, surface.width() - 24);
    Drawing.tag(g, shown, font, surface.theme(), 12 + Drawing.width(g, shown, font) / 2, 15);
  }

  private static void legend(Graphics2D g, Surface surface, PaintState state) {
    if (state.view().style() == View.Style.FLASHES) {
      Drawing.text(
          g,
          Texts.get("stage.flashes"),
          Fonts.regular(11),
          surface.theme().muted(),
          surface.width() - 12,
          surface.height() - 11,
          Drawing.RIGHT);
      return;
    }
    if (!state.moment().network().influencers().isEmpty()) {
      NoiseHalo.legend(g, surface);
    }
    if (state.view().style() != View.Style.PARTITIONS) {
      PhaseWheel.paint(g, surface, state.view().turning());
      return;
    }
    Network network = state.moment().network();
    Theme theme = surface.theme();
    Font font = Fonts.regular(10.5);
    int count = network.partitions().count();
    int rows = Math.min(count, History.PARTITIONS + 1);
    for (int row = 0; row < rows; row++) {
      String name =
          row == History.PARTITIONS && count > rows
              ? Texts.get("live.others", count - row)
              : network.partitionName(row);
      double y = surface.height() - 15 * (rows - row);
      String shown = Drawing.fitted(g, name, font, 110);
      Drawing.tag(
          g, shown, font, theme, surface.width() - 24 - Drawing.width(g, shown, font) / 2, y);
      Drawing.fill(g, Drawing.circle(surface.width() - 14, y, 4.5), theme.partition(row));
    }
  }
}
