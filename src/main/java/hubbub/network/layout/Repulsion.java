package hubbub.network.layout;

import java.util.Arrays;

/**
 * The field of charged nodes that falls as 1/distance, by Barnes and Hut's method: a far cell of a
 * k-d tree acts as one charge. Cell c has the children 2c and 2c + 1.
 */
final class Repulsion {
  private static final int LEAF = 8;
  private static final float OPENING = 2;

  final float[] fieldX;
  final float[] fieldY;

  // In the tree's order, so that neighbours in space are neighbours in memory.
  private final int[] nodes;
  private final float[] xs;
  private final float[] ys;
  private final float[] charges;

  private final float[] cellX;
  private final float[] cellY;
  private final float[] cellCharge;
  private final float[] cellSize;
  private final float[] chargeOfNode;
  private final float softening;
  private float sumX;
  private float sumY;

  Repulsion(float[] chargeOfNode) {
    int count = chargeOfNode.length;
    this.chargeOfNode = chargeOfNode.clone();
    fieldX = new float[count];
    fieldY = new float[count];
    nodes = new int[count];
    Arrays.setAll(nodes, node -> node);
    xs = new float[count];
    ys = new float[count];
    charges = new float[count];
    int cells = 4 * Integer.highestOneBit(count / LEAF + 1);
    cellX = new float[cells];
    cellY = new float[cells];
    cellCharge = new float[cells];
    cellSize = new float[cells];
    softening = 1e-3f / count;
  }

  void update(Positions positions) {
    for (int place = 0; place < nodes.length; place++) {
      xs[place] = positions.xs[nodes[place]];
      ys[place] = positions.ys[nodes[place]];
      charges[place] = chargeOfNode[nodes[place]];
    }
    build(1, 0, nodes.length);
    for (int place = 0; place < nodes.length; place++) {
      sumX = 0;
      sumY = 0;
      gather(1, 0, nodes.length, xs[place], ys[place]);
      fieldX[nodes[place]] = sumX;
      fieldY[nodes[place]] = sumY;
    }
  }

  private void build(int cell, int from, int to) {
    double charge = 0;
    double x = 0;
    double y = 0;
    for (int place = from; place < to; place++) {
      charge += charges[place];
      x += charges[place] * xs[place];
      y += charges[place] * ys[place];
    }
    cellCharge[cell] = (float) charge;
    cellX[cell] = (float) (x / charge);
    cellY[cell] = (float) (y / charge);
    float across = 0;
    float upward = 0;
    for (int place = from; place < to; place++) {
      float dx = (xs[place] - cellX[cell]) * (xs[place] - cellX[cell]);
      float dy = (ys[place] - cellY[cell]) * (ys[place] - cellY[cell]);
      across = dx > across ? dx : across;
      upward = dy > upward ? dy : upward;
    }
    cellSize[cell] = OPENING * (across + upward);
    if (to - from > LEAF) {
      int middle = (from + to) >>> 1;
      select(across > upward ? xs : ys, from, to - 1, middle);
      build(2 * cell, from, middle);
      build(2 * cell + 1, middle, to);
    }
  }

  private void gather(int cell, int from, int to, float x, float y) {
    float dx = x - cellX[cell];
    float dy = y - cellY[cell];
    if (dx * dx + dy * dy > cellSize[cell]) {
      add(cellCharge[cell], dx, dy);
    } else if (to - from > LEAF) {
      int middle = (from + to) >>> 1;
      gather(2 * cell, from, middle, x, y);
      gather(2 * cell + 1, middle, to, x, y);
    } else {
      for (int place = from; place < to; place++) {
        add(charges[place], x - xs[place], y - ys[place]);
      }
    }
  }

  private void add(float charge, float dx, float dy) {
    float strength = charge / (dx * dx + dy * dy + softening);
    sumX += strength * dx;
    sumY += strength * dy;
  }

  /** Quickselect: smaller keys end up before the middle and larger ones after it. */
  private void select(float[] keys, int first, int last, int middle) {
    while (first < last) {
      float pivot = keys[middle];
      int low = first;
      int high = last;
      while (low <= high) {
        while (keys[low] < pivot) {
          low++;
        }
        while (keys[high] > pivot) {
          high--;
        }
        if (low <= high) {
          swap(low++, high--);
        }
      }
      first = high < middle ? low : first;
      last = low > middle ? high : last;
    }
  }

  private void swap(int one, int other) {
    int node = nodes[one];
    nodes[one] = nodes[other];
    nodes[other] = node;
    swap(xs, one, other);
    swap(ys, one, other);
    swap(charges, one, other);
  }

  private static void swap(float[] values, int one, int other) {
    float value = values[one];
    values[one] = values[other];
    values[other] = value;
  }
}
