package hubbub.network.layout;

import hubbub.network.Layout;
import hubbub.network.Network;
import hubbub.network.Partitions;
import java.util.ArrayList;
import java.util.List;

/**
 * The picture of a pure network: each partition a round cloud, between or beside its influencers.
 * Lengths are in units that give each follower an area of π.
 */
public final class CloudLayout {
  private static final int MOST_INFLUENCERS = 6;
  private static final int MOST_ROUNDS = 5000;

  private static final class Disc {
    final double radius;
    double x;
    double y;

    Disc(double x, double y, double radius) {
      this.x = x;
      this.y = y;
      this.radius = radius;
    }
  }

  private final Network network;
  private final int influencers;
  private final double extent;

  private CloudLayout(Network network) {
    this.network = network;
    this.influencers = network.influencers().size();
    this.extent = Math.sqrt(network.followerCount());
  }

  public static boolean suits(Network network) {
    int influencers = network.influencers().size();
    return network.isPure() && influencers >= 1 && influencers <= MOST_INFLUENCERS;
  }

  public static Layout of(Network network) {
    return new CloudLayout(network).arrange();
  }

  private Layout arrange() {
    Partitions partitions = network.partitions();
    boolean star = influencers == 1 && partitions.count() == 1;
    List<Disc> discs = new ArrayList<>();
    for (int partition = 0; partition < partitions.count(); partition++) {
      discs.add(star ? new Disc(0, 0, 0) : cloud(partition));
    }
    for (int rank = 0; rank < influencers; rank++) {
      discs.add(star ? new Disc(0, 0, 0) : hub(rank));
    }
    int round = 0;
    while (!star && round < MOST_ROUNDS && pushApart(discs)) {
      round++;
    }
    // A lone influencer gets an empty disc in the middle of its cloud.
    double clearing = star ? 1 + 0.06 * network.followerCount() : 0;
    Positions positions = new Positions(network.nodeCount());
    int[] placed = new int[partitions.count()];
    for (int node = 0; node < network.nodeCount(); node++) {
      int partition = partitions.of(node);
      if (partition < 0) {
        Disc hub = discs.get(partitions.count() + network.rank(node));
        positions.set(node, hub.x, hub.y);
      } else {
        Disc cloud = discs.get(partition);
        double radius = Math.sqrt(clearing + placed[partition] + 0.5);
        double angle = Positions.GOLDEN_ANGLE * placed[partition]++;
        positions.set(node, cloud.x + radius * Math.cos(angle), cloud.y + radius * Math.sin(angle));
      }
    }
    return positions.toLayout();
  }

  private Disc hub(int rank) {
    double room = 1 + 0.12 * extent;
    return influencers == 2
        ? disc(rank == 0 ? -0.38 : 0.38, 0.3, room)
        : disc(0.72 * Math.cos(bearing(rank)), 0.72 * Math.sin(bearing(rank)), room);
  }

  private Disc cloud(int partition) {
    List<Integer> ranks = network.partitions().influencers(partition);
    double radius = Math.sqrt(network.partitions().size(partition)) + 0.5 + 0.03 * extent;
    if (ranks.isEmpty()) {
      return disc(1.2, -1.2, radius);
    }
    if (influencers == 2) {
      return ranks.size() == 2
          ? disc(0, -0.55, radius)
          : disc(ranks.get(0) == 0 ? -0.92 : 0.92, 0.55, radius);
    }
    double x = 0;
    double y = 0;
    for (int rank : ranks) {
      x += Math.cos(bearing(rank));
      y += Math.sin(bearing(rank));
    }
    double reach = ranks.size() == 1 ? 1.25 : influencers == 3 ? 1 : 1.2 / ranks.size();
    // Opposite pairs of influencers share a midpoint, so each cloud gets a nudge of its own.
    double nudge = Positions.GOLDEN_ANGLE * partition;
    return disc(reach * x + 1e-3 * Math.cos(nudge), reach * y + 1e-3 * Math.sin(nudge), radius);
  }

  /** Clockwise from the left, so that the picture reads a, b, c. Four take the corners. */
  private double bearing(int rank) {
    return Math.PI - 2 * Math.PI * (rank + (influencers == 4 ? 0.5 : 0)) / influencers;
  }

  private Disc disc(double x, double y, double radius) {
    return new Disc(x * extent * 1.45, y * extent * 0.8, radius);
  }

  /** Moves overlapping discs a little way apart, and says whether there were any. */
  private static boolean pushApart(List<Disc> discs) {
    double[] shiftX = new double[discs.size()];
    double[] shiftY = new double[discs.size()];
    boolean overlapping = false;
    for (int index = 0; index < discs.size(); index++) {
      Disc disc = discs.get(index);
      for (int otherIndex = 0; otherIndex < discs.size(); otherIndex++) {
        Disc other = discs.get(otherIndex);
        double dx = disc.x - other.x;
        double dy = disc.y - other.y;
        double distance = Math.sqrt(dx * dx + dy * dy);
        double overlap = disc.radius + other.radius - distance;
        if (otherIndex != index && overlap > 0.05) {
          overlapping = true;
          shiftX[index] += 0.3 * overlap * dx / distance;
          shiftY[index] += 0.3 * overlap * dy / distance;
        }
      }
    }
    for (int index = 0; index < discs.size(); index++) {
      discs.get(index).x += shiftX[index];
      discs.get(index).y += shiftY[index];
    }
    return overlapping;
  }
}
