package hubbub.network.layout;

import hubbub.network.Network;
import java.util.Arrays;

/** The last stage of a force layout: nodes that lie too close are pushed apart. */
public final class Overlaps {
  private static final int ROUNDS = 30;

  private Overlaps() {}

  public static void remove(Network network, Positions positions) {
    float[] xs = positions.xs;
    float[] ys = positions.ys;
    Positions.Span across = Positions.Span.of(xs);
    Positions.Span upward = Positions.Span.of(ys);
    double size = Math.max(across.length(), Positions.ASPECT * upward.length());
    double spacing = size * Math.min(0.05, 0.56 / Math.sqrt(xs.length));
    int influencers = network.influencers().size();
    double clearing = spacing / 2 + size * Math.min(0.03, 0.13 / Math.sqrt(influencers));
    int columns = (int) (across.length() / spacing) + 1;
    int rows = (int) (upward.length() / spacing) + 1;
    // A grid with an empty border; each cell chains its nodes.
    int[] first = new int[(columns + 2) * (rows + 2)];
    int[] next = new int[xs.length];
    for (int round = 0; round < ROUNDS; round++) {
      Arrays.fill(first, -1);
      for (int node = 0; node < xs.length; node++) {
        int column = cell((xs[node] - across.least()) / spacing, columns);
        int row = cell((ys[node] - upward.least()) / spacing, rows);
        for (int near = 0; near < 9; near++) {
          int cell = (row + near / 3 - 1) * (columns + 2) + column + near % 3 - 1;
          for (int other = first[cell]; other >= 0; other = next[other]) {
            separate(positions, node, other, spacing, 0.5);
          }
        }
        next[node] = first[row * (columns + 2) + column];
        first[row * (columns + 2) + column] = node;
      }
      if (influencers <= ForceLayout.MOST_SEPARATED) {
        for (int influencer : network.influencers()) {
          for (int node = 0; node < xs.length; node++) {
            separate(positions, node, influencer, clearing, 1);
          }
        }
      }
    }
  }

  private static int cell(double place, int cells) {
    return 1 + Math.max(0, Math.min(cells - 1, (int) place));
  }

  /** The node gives way by its share of the overlap, and the other by the rest. */
  private static void separate(Positions at, int node, int other, double least, double share) {
    double dx = at.xs[node] - at.xs[other];
    double dy = at.ys[node] - at.ys[other];
    double squared = dx * dx + dy * dy;
    if (squared > 0 && squared < least * least) {
      double push = least / Math.sqrt(squared) - 1;
      double rest = push * (1 - share);
      at.set(node, at.xs[node] + push * share * dx, at.ys[node] + push * share * dy);
      at.set(other, at.xs[other] - rest * dx, at.ys[other] - rest * dy);
    }
  }
}
