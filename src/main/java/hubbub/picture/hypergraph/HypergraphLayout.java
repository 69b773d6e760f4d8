package hubbub.picture.hypergraph;

import hubbub.network.Network;
import hubbub.picture.Surface;
import hubbub.picture.canvas.Disc;
import hubbub.picture.phase.PhaseWheel;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Influencers on a ring, and each partition between its own. Depends on network and size alone. */
public final class HypergraphLayout {
  /** Up to this many influencers, the partitions sit as in a Venn diagram. */
  static final int VENN = 3;

  private static final int ROUNDS = 60;
  private static final double TOP = 58;

  private final Network network;
  private final HypergraphExcerpt excerpt;
  private final Rectangle2D area;
  private final double unit;
  private final double top;
  private final Map<Integer, Disc> hubs = new LinkedHashMap<>();
  private final Map<Integer, Disc> discs = new LinkedHashMap<>();

  public HypergraphLayout(Network network, Surface surface) {
    this.network = network;
    excerpt = HypergraphExcerpt.of(network);
    int count = excerpt.ring().size();
    boolean labelled = surface.detail().hasLegends();
    top = labelled ? TOP : 8;
    double foot = labelled && excerpt.partitions().size() < network.partitions().count() ? 24 : 8;
    double height = Math.max(40, surface.height() - top - foot);
    double width =
        Math.max(40, surface.width() - (count == 2 || !labelled ? 8 : 2 * PhaseWheel.ROOM));
    height = count == 2 ? Math.min(height, 0.55 * width) : Math.min(height, 1.1 * width);
    width = Math.min(width, height * (count == 2 ? 2.6 : count == VENN ? 1.25 : 1.7));
    double middle = (top + surface.height() - foot) / 2;
    area =
        new Rectangle2D.Double((surface.width() - width) / 2, middle - height / 2, width, height);
    unit = Math.sqrt(width * height) / 100;
    placeHubs();
    placeDiscs();
  }

  /** The influencers' marks, by rank. */
  public Map<Integer, Disc> hubs() {
    return hubs;
  }

  /** The discs, by partition, from the largest down. */
  public Map<Integer, Disc> discs() {
    return discs;
  }

  /** A hundredth of the drawing's size. */
  double unit() {
    return unit;
  }

  /** The middle of a label of this half size, beside an influencer and outside its outline. */
  Point2D labelPlace(Disc hub, double halfWidth, double halfHeight) {
    double across = (hub.x() - area.getCenterX()) / area.getWidth();
    double down = (hub.y() - area.getCenterY()) / area.getHeight();
    if (hubs.size() <= VENN) {
      double clearance = hub.radius() + unit * (hubs.size() == 2 ? 13 : 3) + halfHeight;
      return new Point2D.Double(hub.x(), hub.y() + (down < -0.01 ? -clearance : clearance));
    }
    double clearance = hub.radius() + unit;
    double steepest = Math.max(Math.abs(across), Math.abs(down));
    return new Point2D.Double(
        hub.x() + across / steepest * (clearance + halfWidth),
        hub.y() + down / steepest * (clearance + halfHeight));
  }

  private void placeHubs() {
    int count = excerpt.ring().size();
    double radius = Math.max(5, unit * (count <= VENN ? 3.6 : 2));
    double margin = count <= VENN ? radius + 3 * unit + 22 : radius + unit + 22;
    double across = Math.max(5, area.getWidth() / 2 - margin);
    double down = Math.max(5, area.getHeight() / 2 - margin);
    for (int place = 0; place < count; place++) {
      double angle = (count == 2 ? Math.PI : -Math.PI / 2) + 2 * Math.PI * place / count;
      // A triangle fills less of its circle than a ring does.
      double x = Math.cos(angle) * (count == VENN ? 2 / Math.sqrt(3) : 1);
      double y = count == VENN ? (4 * Math.sin(angle) + 1) / 3 : Math.sin(angle);
      hubs.put(
          excerpt.ring().get(place),
          new Disc(area.getCenterX() + across * x, area.getCenterY() + down * y, radius));
    }
  }

  private void placeDiscs() {
    int count = hubs.size();
    double members = excerpt.partitions().stream().mapToInt(network.partitions()::size).sum();
    double filled = count <= 1 ? 0.2 : count == 2 ? 0.13 : count == VENN ? 0.095 : 0.075;
    double largest = unit * (count <= 1 ? 26 : count == 2 ? 12.5 : count == VENN ? 9 : 8);
    double biggest = excerpt.partitions().isEmpty() ? 1 : size(excerpt.partitions().get(0));
    double scale =
        Math.min(largest / Math.sqrt(biggest), 100 * unit * Math.sqrt(filled / Math.PI / members));
    Map<Integer, Disc> homes = new LinkedHashMap<>();
    for (int partition : excerpt.partitions()) {
      double radius = Math.max(Math.max(3, 0.9 * unit), scale * Math.sqrt(size(partition)));
      homes.put(partition, home(partition, radius));
    }
    discs.putAll(homes);
    for (int round = ROUNDS - 1; round >= 0; round--) {
      for (Map.Entry<Integer, Disc> home : homes.entrySet()) {
        if (!network.partitions().influencers(home.getKey()).isEmpty()) {
          settle(home.getKey(), home.getValue(), 0.1 * round / ROUNDS);
        }
      }
    }
  }

  private int size(int partition) {
    return network.partitions().size(partition);
  }

  private Disc home(int partition, double radius) {
    List<Integer> ranks = network.partitions().influencers(partition);
    if (hubs.isEmpty() || (hubs.size() == 1 && !ranks.isEmpty())) {
      return new Disc(area.getCenterX(), area.getCenterY() + 6 * unit, radius);
    }
    if (ranks.isEmpty()) {
      return new Disc(Math.max(radius + 10, 44), top + radius, radius);
    }
    double centreX = hubs.values().stream().mapToDouble(Disc::x).average().orElseThrow();
    double centreY = hubs.values().stream().mapToDouble(Disc::y).average().orElseThrow();
    List<Disc> own = ranks.stream().map(hubs::get).toList();
    double x = own.stream().mapToDouble(Disc::x).average().orElseThrow();
    double y = own.stream().mapToDouble(Disc::y).average().orElseThrow();
    double reach = hubs.size() > VENN ? 0.76 : ranks.size() == 1 ? 0.64 : 1.02;
    // The slight shift lets discs with the same target position push each other apart.
    double shift = hubs.size() > VENN ? 0.1 : 0;
    return new Disc(
        centreX + reach * (x - centreX) + shift * Math.cos(partition),
        centreY + reach * (y - centreY) + shift * Math.sin(partition),
        radius);
  }

  /** Moves a disc towards its target position, then pushes it clear of all others. */
  private void settle(int partition, Disc home, double pull) {
    Disc disc = discs.getOrDefault(partition, home);
    disc =
        new Disc(
            disc.x() + pull * (home.x() - disc.x()),
            disc.y() + pull * (home.y() - disc.y()),
            disc.radius());
    for (Map.Entry<Integer, Disc> other : discs.entrySet()) {
      if (other.getKey() != partition) {
        disc = pushed(disc, other.getValue(), 0.5);
      }
    }
    for (Disc hub : hubs.values()) {
      disc = pushed(disc, hub, 1);
    }
    discs.put(partition, disc);
  }

  private Disc pushed(Disc disc, Disc from, double share) {
    double distance = disc.distance(from);
    double overlap = disc.radius() + from.radius() + 4 * unit - distance;
    if (overlap <= 0 || distance == 0) {
      return disc;
    }
    double push = share * overlap / distance;
    return new Disc(
        disc.x() + push * (disc.x() - from.x()),
        disc.y() + push * (disc.y() - from.y()),
        disc.radius());
  }
}
