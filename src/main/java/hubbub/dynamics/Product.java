package hubbub.dynamics;

/** A sparse matrix laid out for multiplying. Immutable. */
sealed interface Product permits SlicedProduct, BandedProduct {
  /** The choice sets the order of additions, so it must not depend on the machine's cache. */
  static Product of(Sparse matrix) {
    return matrix.rows() > 4 * BandedProduct.BAND
        ? new BandedProduct(matrix)
        : new SlicedProduct(matrix);
  }

  boolean isEmpty();

  void multiply(Field in, Field out);
}
