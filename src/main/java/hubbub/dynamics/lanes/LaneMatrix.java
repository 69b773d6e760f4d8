package hubbub.dynamics.lanes;

import hubbub.dynamics.numeric.ComplexArray;
import hubbub.dynamics.numeric.PackedMatrix;
import hubbub.dynamics.numeric.SparseMatrix;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Multiplies a sparse matrix into every lane, so that each link is one loop over the lanes. The JIT
 * of Java 17 makes vector instructions only of loops whose arrays share an index, so each node's
 * lanes are copied to an array of their own. Equal rows are summed once.
 */
public final class LaneMatrix {
  private static final int AT_ONCE = 4;

  private final SparseMatrix matrix;
  private final int lanes;
  private final @Nullable PackedMatrix single;
  private final int[] runs;
  private final int[] usedColumns;
  private final float[][] columns;
  private final float[] sum;
  private final float[] zeros;

  public LaneMatrix(SparseMatrix matrix, int width, int lanes) {
    this.matrix = matrix;
    this.lanes = lanes;
    single = lanes == 1 ? PackedMatrix.of(matrix) : null;
    runs = matrix.runsOfEqualRows();
    usedColumns =
        IntStream.range(0, matrix.start(matrix.rows()))
            .map(matrix::column)
            .distinct()
            .sorted()
            .toArray();
    columns = new float[width][];
    for (int column : usedColumns) {
      columns[column] = new float[2 * lanes];
    }
    sum = new float[2 * lanes];
    zeros = sum.clone();
  }

  public boolean isEmpty() {
    return usedColumns.length == 0;
  }

  public void multiply(ComplexArray in, ComplexArray out) {
    if (single != null) {
      single.multiply(in, out);
      return;
    }
    for (int column : usedColumns) {
      System.arraycopy(in.re, column * lanes, columns[column], 0, lanes);
      System.arraycopy(in.im, column * lanes, columns[column], lanes, lanes);
    }
    for (int run = 0; run < runs.length - 1; run++) {
      sumRow(runs[run]);
      for (int row = runs[run]; row < runs[run + 1]; row++) {
        System.arraycopy(sum, 0, out.re, row * lanes, lanes);
        System.arraycopy(sum, lanes, out.im, row * lanes, lanes);
      }
    }
  }

  private void sumRow(int row) {
    System.arraycopy(zeros, 0, sum, 0, sum.length);
    int end = matrix.start(row + 1);
    int entry = matrix.start(row);
    for (; entry < end - 2; entry += AT_ONCE) {
      addFour(entry, end);
    }
    if (entry < end) {
      addTwo(entry, end);
    }
  }

  private void addFour(int entry, int end) {
    int last = Math.min(entry + 3, end - 1);
    float[] to = sum;
    float[] a = columns[matrix.column(entry)];
    float[] b = columns[matrix.column(entry + 1)];
    float[] c = columns[matrix.column(entry + 2)];
    float[] d = columns[matrix.column(last)];
    float forA = matrix.weight(entry);
    float forB = matrix.weight(entry + 1);
    float forC = matrix.weight(entry + 2);
    float forD = last == entry + 3 ? matrix.weight(last) : 0;
    for (int i = 0; i < to.length; i++) {
      to[i] += (forA * a[i] + forB * b[i]) + (forC * c[i] + forD * d[i]);
    }
  }

  private void addTwo(int entry, int end) {
    float[] to = sum;
    float[] a = columns[matrix.column(entry)];
    float[] b = columns[matrix.column(end - 1)];
    float forA = matrix.weight(entry);
    float forB = end - 1 > entry ? matrix.weight(end - 1) : 0;
    for (int i = 0; i < to.length; i++) {
      to[i] += forA * a[i] + forB * b[i];
    }
  }
}
