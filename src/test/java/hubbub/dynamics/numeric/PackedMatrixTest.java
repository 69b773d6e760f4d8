package hubbub.dynamics.numeric;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class PackedMatrixTest {
  /** Small whole numbers make every sum exact, in any order. */
  @Property(tries = 40, seed = "1")
  void eitherLayoutGivesThePlainProduct(
      @ForAll @IntRange(max = 2) int bands, @ForAll @IntRange(max = 1100) int more) {
    Random random = new Random(more);
    int rows = bands * BandedMatrix.BAND + more;
    ComplexArray in = new ComplexArray(50);
    for (int column = 0; column < in.size(); column++) {
      in.set(column, random.nextInt(9), -random.nextInt(9));
    }
    SparseMatrix.Builder matrix = new SparseMatrix.Builder(rows);
    ComplexArray expected = new ComplexArray(rows);
    for (int row = 0; row < rows; row++) {
      for (int entries = random.nextInt(5); entries > 0; entries--) {
        int column = random.nextInt(in.size());
        matrix.add(column, entries);
        expected.re[row] += entries * in.re[column];
        expected.im[row] += entries * in.im[column];
      }
      matrix.endRow();
    }
    for (PackedMatrix packed :
        List.of(new SlicedMatrix(matrix.build()), new BandedMatrix(matrix.build()))) {
      ComplexArray out = new ComplexArray(rows);
      Arrays.fill(out.re, Float.NaN);
      Arrays.fill(out.im, Float.NaN);
      packed.multiply(in, out);
      assertArrayEquals(expected.re, out.re);
      assertArrayEquals(expected.im, out.im);
    }
  }
}
