package hubbub.files.graphs.containers;

import hubbub.files.graphs.input.ReadReport;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The sparse matrix that SciPy's save_npz spreads over several arrays of one archive. */
final class SparseArrays {
  private final Map<String, NumpyArray> arrays;
  private final ReadReport report;

  private SparseArrays(Map<String, NumpyArray> arrays, ReadReport report) {
    this.arrays = arrays;
    this.report = report;
  }

  static Optional<Matrix> among(Map<String, NumpyArray> arrays, ReadReport report)
      throws IOException {
    if (!arrays.keySet().containsAll(List.of("format", "shape", "data"))) {
      return Optional.empty();
    }
    SparseArrays sparse = new SparseArrays(arrays, report);
    double[] shape = sparse.array("shape").numbers();
    sparse.require(shape.length == 2 && shape[0] >= 1 && shape[1] >= 1);
    return Optional.of(new Matrix((int) shape[0], (int) shape[1], sparse::forEach));
  }

  private void forEach(Matrix.Visitor visitor) throws IOException {
    StringBuilder format = new StringBuilder();
    array("format").forEachText(format::append);
    double[] data = array("data").numbers();
    switch (format.toString()) {
      case "csr" -> compressed(data, visitor);
      case "csc" -> compressed(data, (column, row, value) -> visitor.visit(row, column, value));
      case "coo" -> {
        double[] rows = array("row").numbers();
        double[] columns = array("col").numbers();
        require(rows.length == data.length && columns.length == data.length);
        for (int entry = 0; entry < data.length; entry++) {
          visitor.visit((int) rows[entry], (int) columns[entry], data[entry]);
        }
      }
      default -> throw report.refusal("sparse-format", format.toString());
    }
  }

  private void compressed(double[] data, Matrix.Visitor visitor) throws IOException {
    double[] indices = array("indices").numbers();
    double[] starts = array("indptr").numbers();
    require(indices.length == data.length && starts.length > 0 && starts[0] == 0);
    for (int line = 0; line + 1 < starts.length; line++) {
      require(starts[line] <= starts[line + 1] && starts[line + 1] <= data.length);
      for (int entry = (int) starts[line]; entry < starts[line + 1]; entry++) {
        visitor.visit(line, (int) indices[entry], data[entry]);
      }
    }
  }

  private NumpyArray array(String name) {
    return Optional.ofNullable(arrays.get(name)).orElseThrow(() -> report.refusal("sparse"));
  }

  private void require(boolean sound) {
    if (!sound) {
      throw report.refusal("sparse");
    }
  }
}
