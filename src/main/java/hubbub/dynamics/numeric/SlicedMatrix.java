package hubbub.dynamics.numeric;

import java.util.Arrays;

/**
 * Rows of similar length are summed four at a time, because most rows are so short that starting a
 * loop for each would cost more than its sum.
 */
final class SlicedMatrix implements PackedMatrix {
  private static final int ABREAST = 4;

  /** Rows are sorted only among this many neighbours, so that results are written close by. */
  private static final int NEIGHBOURS = 1024;

  private final int[] rows;
  private final int[] ends;
  private final int[] columns;
  private final float[] weights;

  SlicedMatrix(SparseMatrix matrix) {
    rows = longestFirst(matrix);
    ends = new int[rows.length / ABREAST];
    int size = 0;
    for (int slice = 0; slice < ends.length; slice++) {
      size += ABREAST * matrix.length(rows[slice * ABREAST]);
      ends[slice] = size;
    }
    columns = new int[size];
    weights = new float[size];
    for (int place = 0; place < rows.length; place++) {
      int target = (place < ABREAST ? 0 : ends[place / ABREAST - 1]) + place % ABREAST;
      for (int entry = matrix.start(rows[place]); entry < matrix.start(rows[place] + 1); entry++) {
        columns[target] = matrix.column(entry);
        weights[target] = matrix.weight(entry);
        target += ABREAST;
      }
    }
  }

  /** The last slice is filled up by repeating its last row. */
  private static int[] longestFirst(SparseMatrix matrix) {
    long[] keys = new long[matrix.rows()];
    Arrays.setAll(keys, row -> ((long) -matrix.length(row) << Integer.SIZE) | row);
    for (int first = 0; first < keys.length; first += NEIGHBOURS) {
      Arrays.sort(keys, first, Math.min(keys.length, first + NEIGHBOURS));
    }
    int[] rows = new int[(keys.length + ABREAST - 1) / ABREAST * ABREAST];
    Arrays.setAll(rows, place -> (int) keys[Math.min(place, keys.length - 1)]);
    return rows;
  }

  @Override
  public boolean isEmpty() {
    return columns.length == 0;
  }

  @Override
  public void multiply(ComplexArray in, ComplexArray out) {
    float[] re = in.re;
    float[] im = in.im;
    int entry = 0;
    for (int slice = 0; slice < ends.length; slice++) {
      float re0 = 0;
      float im0 = 0;
      float re1 = 0;
      float im1 = 0;
      float re2 = 0;
      float im2 = 0;
      float re3 = 0;
      float im3 = 0;
      for (int end = ends[slice]; entry != end; entry += ABREAST) {
        re0 += weights[entry] * re[columns[entry]];
        im0 += weights[entry] * im[columns[entry]];
        re1 += weights[entry + 1] * re[columns[entry + 1]];
        im1 += weights[entry + 1] * im[columns[entry + 1]];
        re2 += weights[entry + 2] * re[columns[entry + 2]];
        im2 += weights[entry + 2] * im[columns[entry + 2]];
        re3 += weights[entry + 3] * re[columns[entry + 3]];
        im3 += weights[entry + 3] * im[columns[entry + 3]];
      }
      out.put(rows[slice * ABREAST], re0, im0);
      out.put(rows[slice * ABREAST + 1], re1, im1);
      out.put(rows[slice * ABREAST + 2], re2, im2);
      out.put(rows[slice * ABREAST + 3], re3, im3);
    }
  }
}
