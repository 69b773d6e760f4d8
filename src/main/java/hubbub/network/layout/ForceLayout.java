package hubbub.network.layout;

import hubbub.network.Network;
import hubbub.network.traversal.Neighbours;
import java.util.List;

/**
 * Nodes repel like charges in a wide harmonic potential, and are attracted to their neighbours.
 * Repulsion alone would fill an ellipse evenly, so the attraction starts strong, to sort the nodes,
 * and then weakens, to give them room. The potential keeps every node near, and an influencer's
 * larger charge clears a space around it.
 */
public final class ForceLayout {
  private static final double FIRST_PULL = 6;
  private static final double INFLUENCER_LINK = 2;
  private static final double MOMENTUM = 0.6;

  /** Influencers beyond which none gets room of its own. */
  static final int MOST_SEPARATED = 300;

  private final Network network;
  private final Neighbours neighbours;
  private final Positions positions;
  private final Positions velocities;
  private final Repulsion repulsion;
  private final float[] linkWeights;
  private final double meanDegree;
  private final double lastPull;

  /**
   * The potential's vertical stiffness over its horizontal one, adjusted to give the wanted shape.
   */
  private double squeeze = Positions.ASPECT;

  public ForceLayout(Network network) {
    this.network = network;
    int nodes = network.nodeCount();
    neighbours = Neighbours.all(network.graph());
    meanDegree = (double) neighbours.start(nodes) / nodes;
    positions = RoughLayout.of(network.graph(), neighbours);
    velocities = new Positions(nodes);
    int influencers = network.influencers().size();
    double large = Math.max(2, nodes * Math.min(0.008, 0.2 / Math.max(1, influencers)));
    double total = network.followerCount() + large * influencers;
    float[] charges = new float[nodes];
    linkWeights = new float[nodes];
    for (int node = 0; node < nodes; node++) {
      charges[node] = (float) ((network.isInfluencer(node) ? large : 1) / total);
      // A follower with very many links would be pushed out of the picture by its neighbours.
      double modest = Math.min(1, 2 * meanDegree / Math.max(1, neighbours.degree(node)));
      linkWeights[node] = (float) (network.isInfluencer(node) ? INFLUENCER_LINK : modest);
    }
    repulsion = new Repulsion(charges);
    // Few nodes have room to spare, and can show their clusters more.
    lastPull = Math.min(2.5, 0.4 + 9000.0 / nodes / nodes);
  }

  public Positions positions() {
    return positions;
  }

  /** One step of the whole, where progress runs from 0 to 1. */
  public void step(double progress) {
    double easing = Math.min(1, Math.max(0, (progress - 0.35) / 0.25));
    double pull = FIRST_PULL + (lastPull - FIRST_PULL) * easing;
    double cooling = Math.min(1, 0.05 + (1 - progress) / 0.2);
    // A stronger pull comes with stronger charges, so that the size stays about the same.
    double push = 1 + 0.5 * pull;
    double rate = 0.3 * cooling / (1 + pull);
    double limit = 0.15 * cooling * cooling;
    repulsion.update(positions);
    shape();
    float[] xs = positions.xs;
    float[] ys = positions.ys;
    for (int node = 0; node < xs.length; node++) {
      double towardsX = 0;
      double towardsY = 0;
      double weights = 1e-9;
      for (int entry = neighbours.start(node); entry < neighbours.end(node); entry++) {
        int other = neighbours.at(entry);
        towardsX += linkWeights[other] * (xs[other] - xs[node]);
        towardsY += linkWeights[other] * (ys[other] - ys[node]);
        weights += linkWeights[other];
      }
      // Nodes of high degree are attracted a little more, which draws them into the middle.
      double degree = neighbours.degree(node);
      double grip = pull * (0.7 + 0.6 * degree / (degree + meanDegree + 1)) / weights;
      double bowl = network.isInfluencer(node) ? 0.7 : 0.6;
      double x = push * repulsion.fieldX[node] + grip * towardsX - bowl * xs[node];
      double y = push * repulsion.fieldY[node] + grip * towardsY - bowl * squeeze * ys[node];
      x = MOMENTUM * velocities.xs[node] + rate * x;
      y = MOMENTUM * velocities.ys[node] + rate * y;
      double brake = limit / Math.max(limit, Math.sqrt(x * x + y * y));
      velocities.set(node, brake * x, brake * y);
    }
    for (int node = 0; node < xs.length; node++) {
      xs[node] += velocities.xs[node];
      ys[node] += velocities.ys[node];
    }
  }

  private void shape() {
    double width = Positions.Span.of(positions.xs).length();
    double height = Positions.Span.of(positions.ys).length();
    double tooTall = (Positions.ASPECT * height + 1e-6) / (width + 1e-6);
    squeeze = Math.max(0.7, Math.min(5, squeeze * Math.sqrt(Math.sqrt(tooTall))));
    if (network.influencers().size() <= MOST_SEPARATED) {
      separateInfluencers(Math.sqrt(width * height));
    }
  }

  /** Hubs share most of their neighbours and would cluster, with no room for their names. */
  private void separateInfluencers(double size) {
    List<Integer> influencers = network.influencers();
    double room = size * Math.min(0.18, 0.9 / Math.sqrt(influencers.size()));
    for (int node : influencers) {
      for (int other : influencers) {
        int letters = network.graph().name(node).length() + network.graph().name(other).length();
        double widening = Math.max(1, Math.min(2.2, letters / 16.0));
        double dx = (positions.xs[node] - positions.xs[other]) / widening;
        double dy = positions.ys[node] - positions.ys[other];
        double distance = Math.sqrt(dx * dx + dy * dy);
        if (distance > 0 && distance < room) {
          repulsion.fieldX[node] += (float) (3 * (room - distance) * dx / distance);
          repulsion.fieldY[node] += (float) (3 * (room - distance) * dy / distance);
        }
      }
    }
  }
}
