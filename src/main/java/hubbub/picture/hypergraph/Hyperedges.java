package hubbub.picture.hypergraph;

import hubbub.network.Partitions;
import hubbub.picture.canvas.Disc;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The outline round each influencer and its partitions. */
public final class Hyperedges {
  private static final int DIRECTIONS = 120;
  private static final double FLARE = Math.toRadians(55);

  private Hyperedges() {}

  /** By rank: convex hulls if none would enclose a non-member, and else branched outlines. */
  public static Map<Integer, Shape> outlines(HypergraphLayout layout, Partitions partitions) {
    boolean convex = layout.hubs().size() <= HypergraphLayout.VENN;
    Map<Integer, Shape> outlines = new LinkedHashMap<>();
    for (int rank : layout.hubs().keySet()) {
      Shape hull = hull(members(layout, partitions, rank, true));
      outlines.put(rank, hull);
      for (Map.Entry<Integer, Disc> disc : layout.discs().entrySet()) {
        convex &=
            partitions.influencers(disc.getKey()).contains(rank)
                || !hull.contains(disc.getValue().x(), disc.getValue().y());
      }
    }
    if (!convex) {
      outlines.replaceAll(
          (rank, hull) -> branched(members(layout, partitions, rank, false), 0.45 * layout.unit()));
    }
    return outlines;
  }

  /** The influencer's mark, then its partitions, each with a margin that no other outline has. */
  private static List<Disc> members(
      HypergraphLayout layout, Partitions partitions, int rank, boolean convex) {
    double unit = layout.unit();
    List<Disc> members = new ArrayList<>();
    members.add(
        layout.hubs().getOrDefault(rank, new Disc(0, 0, 0)).grown(unit * (convex ? 2 : 0.7)));
    layout
        .discs()
        .forEach(
            (partition, disc) -> {
              List<Integer> ranks = partitions.influencers(partition);
              int layer = ranks.indexOf(rank);
              if (layer >= 0) {
                double step = Math.min(0.7, 2.5 / ranks.size());
                members.add(disc.grown(unit * (convex ? 2.2 + 0.9 * layer : 0.8 + step * layer)));
              }
            });
    return members;
  }

  /** In each direction, the hull touches the disc that reaches farthest. */
  private static Shape hull(List<Disc> discs) {
    Path2D hull = new Path2D.Double();
    for (int step = 0; step < DIRECTIONS; step++) {
      double cos = Math.cos(2 * Math.PI * step / DIRECTIONS);
      double sin = Math.sin(2 * Math.PI * step / DIRECTIONS);
      Disc far =
          discs.stream()
              .max(Comparator.comparingDouble(d -> d.x() * cos + d.y() * sin + d.radius()))
              .orElseThrow();
      if (step == 0) {
        hull.moveTo(far.x() + far.radius(), far.y());
      }
      hull.lineTo(far.x() + far.radius() * cos, far.y() + far.radius() * sin);
    }
    hull.closePath();
    return hull;
  }

  /** The discs, joined by necks along their shortest spanning tree. */
  private static Shape branched(List<Disc> discs, double halfWidth) {
    List<Disc> joined = new ArrayList<>(discs.subList(0, 1));
    List<Disc> waiting = new ArrayList<>(discs.subList(1, discs.size()));
    Area outline = new Area(joined.get(0).shape());
    while (!waiting.isEmpty()) {
      Disc next = waiting.get(0);
      for (Disc other : waiting) {
        if (other.distance(nearest(joined, other)) < next.distance(nearest(joined, next))) {
          next = other;
        }
      }
      outline.add(new Area(next.shape()));
      outline.add(new Area(neck(nearest(joined, next), next, halfWidth)));
      waiting.remove(next);
      joined.add(next);
    }
    return new Path2D.Double(outline);
  }

  private static Disc nearest(List<Disc> discs, Disc to) {
    return discs.stream().min(Comparator.comparingDouble(to::distance)).orElseThrow();
  }

  /** A band that flares into both discs, drawn along the x axis and then turned into place. */
  private static Shape neck(Disc from, Disc to, double halfWidth) {
    double length = from.distance(to);
    double room = Math.max(0, length - from.radius() - to.radius()) / 2;
    double along = Math.cos(FLARE);
    double aside = Math.sin(FLARE);
    // Slightly inside the discs, so that the union does not depend on curves that just touch.
    double start = 0.995 * from.radius();
    double end = 0.995 * to.radius();
    double startBend = Math.min(start + room, (start - halfWidth * aside) / along);
    double endBend = Math.min(end + room, (end - halfWidth * aside) / along);
    Path2D neck = new Path2D.Double();
    for (int side : new int[] {1, -1}) {
      double y = side * halfWidth;
      neck.moveTo(0, -y / 2);
      neck.lineTo(start * along, side * start * aside);
      neck.quadTo(startBend, y, Math.min(start + room, 3 * start), y);
      neck.lineTo(length - Math.min(end + room, 3 * end), y);
      neck.quadTo(length - endBend, y, length - end * along, side * end * aside);
      neck.lineTo(length, -y / 2);
      neck.closePath();
    }
    AffineTransform place = AffineTransform.getTranslateInstance(from.x(), from.y());
    place.rotate(to.x() - from.x(), to.y() - from.y());
    return place.createTransformedShape(neck);
  }
}
