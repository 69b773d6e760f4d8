package hubbub.dynamics.numeric;

import hubbub.network.Inputs;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** An immutable real matrix in sparse rows. */
public final class SparseMatrix {
  private final int[] starts;
  private final int[] columns;
  private final float[] weights;

  private SparseMatrix(int[] starts, int[] columns, float[] weights) {
    this.starts = starts;
    this.columns = columns;
    this.weights = weights;
  }

  /**
   * For each of the given nodes, the share W/μ of its input that comes from each sender.
   *
   * @param columnOf a sender's column, or −1 to leave it out
   */
  public static SparseMatrix shares(Inputs inputs, int[] nodes, IntUnaryOperator columnOf) {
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

  public int rows() {
    return starts.length - 1;
  }

  public int length(int row) {
    return starts[row + 1] - starts[row];
  }

  public int start(int row) {
    return starts[row];
  }

  public int column(int entry) {
    return columns[entry];
  }

  public float weight(int entry) {
    return weights[entry];
  }

  public double rowSum(int row) {
    double sum = 0;
    for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
      sum += weights[entry];
    }
    return sum;
  }

  public SparseMatrix select(int[] rows) {
    Builder selected = new Builder(rows.length);
    for (int row : rows) {
      selected.addRow(this, row, 1);
      selected.endRow();
    }
    return selected.build();
  }

  /** Each row scaled to add up to 1, unless it is all zeros. */
  public SparseMatrix normalized() {
    Builder scaled = new Builder(rows());
    for (int row = 0; row < rows(); row++) {
      scaled.addRow(this, row, Math.max(Double.MIN_NORMAL, rowSum(row)));
      scaled.endRow();
    }
    return scaled.build();
  }

  public long rowHash(int row) {
    long hash = 0;
    for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
      hash = Noise.at(hash + columns[entry], Float.floatToIntBits(weights[entry]));
    }
    return hash;
  }

  /** Where each run of equal rows begins, and where the last ends. */
  public int[] runsOfEqualRows() {
    return IntStream.rangeClosed(0, rows())
        .filter(row -> row == 0 || row == rows() || !repeatsRowBefore(row))
        .toArray();
  }

  private boolean repeatsRowBefore(int row) {
    boolean same = length(row) == length(row - 1);
    for (int entry = starts[row]; same && entry < starts[row + 1]; entry++) {
      int before = entry - length(row);
      same = columns[entry] == columns[before] && weights[entry] == weights[before];
    }
    return same;
  }

  /** Each row of the result is in order of column. */
  public SparseMatrix transposed(int columnCount) {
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
    return new SparseMatrix(newStarts, newColumns, newWeights);
  }

  /** Collects a matrix row by row. */
  public static final class Builder {
    private final int[] starts;
    private int[] columns = new int[16];
    private float[] weights = new float[16];
    private int row;
    private int count;

    public Builder(int rows) {
      starts = new int[rows + 1];
    }

    public void add(int column, double weight) {
      if (count == columns.length) {
        columns = Arrays.copyOf(columns, count + count / 2);
        weights = Arrays.copyOf(weights, columns.length);
      }
      columns[count] = column;
      weights[count++] = (float) weight;
    }

    public void addRow(SparseMatrix matrix, int source, double divisor) {
      for (int entry = matrix.start(source); entry < matrix.start(source + 1); entry++) {
        add(matrix.column(entry), matrix.weight(entry) / divisor);
      }
    }

    public void endRow() {
      starts[++row] = count;
    }

    public SparseMatrix build() {
      return new SparseMatrix(starts, Arrays.copyOf(columns, count), Arrays.copyOf(weights, count));
    }
  }
}
