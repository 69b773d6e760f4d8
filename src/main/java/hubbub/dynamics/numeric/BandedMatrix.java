package hubbub.dynamics.numeric;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * For matrices whose input does not fit in the cache. The rows are cut into bands whose results do
 * fit, and a band's entries are in order of column, so that the input is read from end to end.
 */
final class BandedMatrix implements PackedMatrix {
  static final int BAND = 1 << 15;

  private final int height;
  private final int[] ends;
  private final char[] rows;
  private final int[] columns;
  private final float[] weights;

  BandedMatrix(SparseMatrix matrix) {
    height = matrix.rows();
    ends = new int[(height + BAND - 1) / BAND];
    rows = new char[matrix.start(height)];
    columns = new int[rows.length];
    weights = new float[rows.length];
    int width = 1 + IntStream.range(0, rows.length).map(matrix::column).max().orElse(0);
    int place = 0;
    for (int band = 0; band < ends.length; band++) {
      int[] chosen = IntStream.range(band * BAND, Math.min(height, (band + 1) * BAND)).toArray();
      SparseMatrix byColumn = matrix.select(chosen).transposed(width);
      for (int column = 0; column < width; column++) {
        for (int entry = byColumn.start(column); entry < byColumn.start(column + 1); entry++) {
          rows[place] = (char) byColumn.column(entry);
          columns[place] = column;
          weights[place++] = byColumn.weight(entry);
        }
      }
      ends[band] = place;
    }
  }

  @Override
  public boolean isEmpty() {
    return rows.length == 0;
  }

  @Override
  public void multiply(ComplexArray in, ComplexArray out) {
    for (int band = 0; band < ends.length; band++) {
      int first = band * BAND;
      Arrays.fill(out.re, first, Math.min(height, first + BAND), 0);
      Arrays.fill(out.im, first, Math.min(height, first + BAND), 0);
      add(band == 0 ? 0 : ends[band - 1], ends[band], first, in, out);
    }
  }

  private void add(int from, int to, int firstRow, ComplexArray in, ComplexArray out) {
    float[] inRe = in.re;
    float[] inIm = in.im;
    float[] outRe = out.re;
    float[] outIm = out.im;
    for (int entry = from; entry < to; entry++) {
      int row = firstRow + rows[entry];
      float re = weights[entry] * inRe[columns[entry]];
      float im = weights[entry] * inIm[columns[entry]];
      outRe[row] += re;
      outIm[row] += im;
    }
  }
}
