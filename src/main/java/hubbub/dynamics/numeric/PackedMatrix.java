package hubbub.dynamics.numeric;

/** A sparse matrix laid out for multiplying. Immutable. */
public sealed interface PackedMatrix permits SlicedMatrix, BandedMatrix {
  /** The choice sets the order of additions, so it must not depend on the machine's cache. */
  static PackedMatrix of(SparseMatrix matrix) {
    return matrix.rows() > 4 * BandedMatrix.BAND
        ? new BandedMatrix(matrix)
        : new SlicedMatrix(matrix);
  }

  boolean isEmpty();

  void multiply(ComplexArray in, ComplexArray out);
}
