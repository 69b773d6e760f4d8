package hubbub.picture.hypergraph;

import hubbub.experiment.View;
import hubbub.network.Network;
import hubbub.picture.PaintState;
import hubbub.picture.Painter;
import hubbub.picture.Surface;
import hubbub.picture.canvas.Disc;
import hubbub.picture.canvas.Drawing;
import hubbub.picture.canvas.Fonts;
import hubbub.picture.network.NetworkGeometry;
import hubbub.picture.phase.PhaseWheel;
import hubbub.text.Texts;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The paper's Fig. 1b: partitions as discs, and each influencer as a hyperedge around its own. */
public final class HypergraphPainter implements Painter {
  private static final double REACH = 3;
  private static final Font NOTE = Fonts.regular(10.5);
  private static final double LEADING = 13;

  private @Nullable HypergraphDrawing drawing;

  /** The partition drawn at a point, or −1. Safe on any thread. */
  public static int partitionAt(PaintState state, Surface surface, double x, double y) {
    return keyAt(
        new HypergraphLayout(state.moment().network(), surface).discs(),
        fitted(state, surface, x, y));
  }

  /** The node of the influencer whose mark is at a point, or −1. Safe on any thread. */
  public static int influencerAt(PaintState state, Surface surface, double x, double y) {
    Network network = state.moment().network();
    int rank = keyAt(new HypergraphLayout(network, surface).hubs(), fitted(state, surface, x, y));
    return rank < 0 ? -1 : network.influencers().get(rank);
  }

  /** Where a point on screen lies in the drawing before it is zoomed. */
  private static Point2D fitted(PaintState state, Surface surface, double x, double y) {
    AffineTransform camera = new NetworkGeometry(state, surface).cameraTransform();
    return new Point2D.Double(
        (x - camera.getTranslateX()) / camera.getScaleX(),
        (y - camera.getTranslateY()) / camera.getScaleY());
  }

  private static int keyAt(Map<Integer, Disc> discs, Point2D point) {
    return discs.entrySet().stream()
        .filter(disc -> disc.getValue().grown(REACH).contains(point.getX(), point.getY()))
        .mapToInt(Map.Entry::getKey)
        .findFirst()
        .orElse(-1);
  }

  @Override
  public void paint(Graphics2D g, Surface surface, PaintState state) {
    Network network = state.moment().network();
    if (drawing == null || !drawing.fits(network, surface)) {
      drawing = new HypergraphDrawing(network, surface);
    }
    Drawing.clear(g, surface);
    Graphics2D zoomed = (Graphics2D) g.create();
    try {
      zoomed.transform(new NetworkGeometry(state, surface).cameraTransform());
      drawing.paint(zoomed, state);
    } finally {
      zoomed.dispose();
    }
    if (!surface.detail().hasLegends()) {
      return;
    }
    Drawing.title(g, surface, Texts.get("theory.hypergraph.title"));
    double y = 35;
    for (String line :
        Drawing.wrapped(g, Texts.get("theory.hypergraph.key"), NOTE, surface.width() - 24)) {
      note(g, surface, line, y);
      y += LEADING;
    }
    String omissions = omissions(network, drawing.layout(), state.highlighted());
    List<String> lines =
        Drawing.wrapped(g, omissions, NOTE, surface.width() - 16 - PhaseWheel.ROOM);
    for (int line = 0; line < lines.size(); line++) {
      note(
          g, surface, lines.get(line), surface.height() - 11 - LEADING * (lines.size() - 1 - line));
    }
    PhaseWheel.paint(g, surface, state.view().turning());
  }

  private static void note(Graphics2D g, Surface surface, String text, double y) {
    Drawing.text(g, text, NOTE, surface.theme().muted(), 12, y, Drawing.LEFT);
  }

  public static String omissions(Network network, HypergraphLayout layout, int chosen) {
    int hubs = layout.hubs().size();
    int discs = layout.discs().size();
    int influencers = network.influencers().size();
    int partitions = network.partitions().count();
    if (chosen != View.NONE && !layout.discs().containsKey(chosen)) {
      return Texts.get("theory.hypergraph.hidden", discs, partitions);
    }
    if (hubs < influencers) {
      return Texts.get("theory.hypergraph.some-influencers", hubs, influencers, discs, partitions);
    }
    return discs < partitions
        ? Texts.get("theory.hypergraph.some-partitions", discs, partitions)
        : "";
  }
}
