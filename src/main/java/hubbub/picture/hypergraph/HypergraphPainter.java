package hubbub.picture.hypergraph;

import hubbub.experiment.View;
import hubbub.network.Network;
import hubbub.picture.PaintState;
import hubbub.picture.Painter;
import hubbub.picture.Surface;
import hubbub.picture.canvas.Disc;
import hubbub.picture.canvas.Drawing;
import hubbub.picture.canvas.Fonts;
import hubbub.picture.phase.PhaseWheel;
import hubbub.text.Texts;
import java.awt.Font;
import java.awt.Graphics2D;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The paper's Fig. 1b: partitions as discs, and each influencer as a hyperedge around its own. */
public final class HypergraphPainter implements Painter {
  private static final double REACH = 3;

  private @Nullable HypergraphDrawing drawing;

  /** The partition drawn at a point, or −1. Safe on any thread. */
  public static int partitionAt(PaintState state, Surface surface, double x, double y) {
    return keyAt(new HypergraphLayout(state.moment().network(), surface).discs(), x, y);
  }

  /** The node of the influencer whose mark is at a point, or −1. Safe on any thread. */
  public static int influencerAt(PaintState state, Surface surface, double x, double y) {
    Network network = state.moment().network();
    int rank = keyAt(new HypergraphLayout(network, surface).hubs(), x, y);
    return rank < 0 ? -1 : network.influencers().get(rank);
  }

  private static int keyAt(Map<Integer, Disc> discs, double x, double y) {
    return discs.entrySet().stream()
        .filter(disc -> disc.getValue().grown(REACH).contains(x, y))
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
    drawing.paint(g, state);
    Drawing.title(g, surface, Texts.get("theory.hypergraph.title"));
    note(g, surface, Texts.get("theory.hypergraph.key"), 32, surface.width() - 24);
    String omissions = omissions(network, drawing.layout(), state.highlighted());
    note(g, surface, omissions, surface.height() - 11, surface.width() - 16 - PhaseWheel.ROOM);
    PhaseWheel.paint(g, surface, state.view().turning());
  }

  private static void note(Graphics2D g, Surface surface, String text, double y, double room) {
    Font font = Fonts.regular(10.5);
    Drawing.text(
        g, Drawing.fitted(g, text, font, room), font, surface.theme().muted(), 12, y, Drawing.LEFT);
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
