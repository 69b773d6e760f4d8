package hubbub.dynamics;

import hubbub.network.Inputs;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** An immutable real matrix in sparse rows. */
final class Sparse {
  private final int[] starts;
  private final int[] columns;
  private final float[] weights;

  private Sparse(int[] starts, int[] columns, float[] weights) {
    this.starts = starts;
    this.columns = columns;
    this.weights = weights;
  }

  /**
   * For each of the given nodes, the share W/μ of its input that comes from each sender.
   *
   * @param columnOf a sender's column, or −1 to leave it out
   */
  static Sparse shares(Inputs inputs, int[] nodes, IntUnaryOperator columnOf) {
    Builder rows = new Builder(nodes.length);
    for (int node : nodes) {
      int end = inputs.start(node + 1);
      // Dividing by the largest weight first keeps a sum of huge weights finite.
      double largest = 0;
      for (int entry = inputs.start(node); entry < end; entry++) {
        largest = Math.max(largest, inputs.weight(entry));
      }
      double total = 0;
      for (int entry = inputs.start(node); entry < end; entry++) {
        total += inputs.weight(entry) / largest;
      }
      for (int entry = inputs.start(node); entry < end; entry++) {
        int column = columnOf.applyAsInt(inputs.source(entry));
        if (column >= 0) {
          rows.add(column, inputs.weight(entry) / largest / total);
        }
      }
      rows.endRow();
    }
    return rows.build();
  }

  int rows() {
    return starts.length - 1;
  }

  boolean isEmpty() {
    return columns.length == 0;
  }

  int start(int row) {
    return starts[row];
  }

  int column(int entry) {
    return columns[entry];
  }

  float weight(int entry) {
    return weights[entry];
  }

  double rowSum(int row) {
    double sum = 0;
    for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
      sum += weights[entry];
    }
    return sum;
  }

  void multiply(Field in, Field out) {
    float[] inRe = in.re;
    float[] inIm = in.im;
    int entry = 0;
    for (int row = 0; row < starts.length - 1; row++) {
      float re = 0;
      float im = 0;
      for (int end = starts[row + 1]; entry < end; entry++) {
        re += weights[entry] * inRe[columns[entry]];
        im += weights[entry] * inIm[columns[entry]];
      }
      out.re[row] = re;
      out.im[row] = im;
    }
  }

  /** Each row of the result is in order of column. */
  Sparse transposed(int columnCount) {
    int[] newStarts = new int[columnCount + 1];
    for (int column : columns) {
      newStarts[column + 1]++;
    }
    for (int column = 0; column < columnCount; column++) {
      newStarts[column + 1] += newStarts[column];
    }
    int[] next = newStarts.clone();
    int[] newColumns = new int[columns.length];
    float[] newWeights = new float[columns.length];
    for (int row = 0; row < rows(); row++) {
      for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
        int place = next[columns[entry]]++;
        newColumns[place] = row;
        newWeights[place] = weights[entry];
      }
    }
    return new Sparse(newStarts, newColumns, newWeights);
  }

  /** Collects a matrix row by row. */
  static final class Builder {
    private final int[] starts;
    private int[] columns = new int[16];
    private float[] weights = new float[16];
    private int row;
    private int count;

    Builder(int rows) {
      starts = new int[rows + 1];
    }

    void add(int column, double weight) {
      if (count == columns.length) {
        columns = Arrays.copyOf(columns, count + count / 2);
        weights = Arrays.copyOf(weights, columns.length);
      }
      columns[count] = column;
      weights[count++] = (float) weight;
    }

    void endRow() {
      starts[++row] = count;
    }

    Sparse build() {
      return new Sparse(starts, Arrays.copyOf(columns, count), Arrays.copyOf(weights, count));
    }
  }
}
