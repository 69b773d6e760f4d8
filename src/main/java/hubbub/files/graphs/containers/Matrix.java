package hubbub.files.graphs.containers;

import hubbub.files.graphs.GraphFormat;
import hubbub.files.graphs.builder.Directedness;
import hubbub.files.graphs.builder.GraphBuilder;
import hubbub.files.graphs.input.ReadReport;
import hubbub.files.graphs.input.Source;
import hubbub.network.traversal.Cancellation;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A two-dimensional array of numbers, dense or sparse, whose entries are read when asked for. */
record Matrix(int rows, int columns, Entries entries) {
  /** An array this narrow is a table of links or of coordinates. */
  private static final int NARROW = 3;

  private static final int MOST_LAYERS = 1000;

  @FunctionalInterface
  interface Entries {
    void forEach(Visitor visitor) throws IOException;
  }

  @FunctionalInterface
  interface Visitor {
    void visit(int row, int column, double value);
  }

  /** A dense array's numbers, in the order in which they are stored. */
  @FunctionalInterface
  interface Values {
    void forEach(DoubleConsumer action) throws IOException;
  }

  /** None for a number or a vector, and one for each layer of a stack of matrices. */
  static List<Part> parts(
      String name, int[] dimensions, boolean byColumns, Values values, Source container) {
    int[] shape = IntStream.of(dimensions).filter(length -> length != 1).toArray();
    if (shape.length < 2 || IntStream.of(shape).anyMatch(length -> length < 1)) {
      return List.of();
    }
    if (shape.length == 2) {
      return List.of(
          layer(new int[] {shape[0], shape[1], 1}, 2, 0, byColumns, values).part(name, container));
    }
    if (shape.length > 3 || (shape[0] != shape[1] && shape[1] != shape[2])) {
      return List.of(
          Part.unusable(
              name,
              "array-shape",
              IntStream.of(shape).mapToObj(Integer::toString).collect(Collectors.joining(" by "))));
    }
    int axis = shape[0] == shape[1] && (byColumns || shape[1] != shape[2]) ? 2 : 0;
    return IntStream.range(0, Math.min(MOST_LAYERS, shape[axis]))
        .mapToObj(
            layer ->
                layer(shape, axis, layer, byColumns, values)
                    .part(name + "[" + (layer + 1) + "]", container))
        .toList();
  }

  /** The matrix at one index along the first or the last of three axes. */
  private static Matrix layer(int[] shape, int axis, int layer, boolean byColumns, Values values) {
    int down = axis == 0 ? 1 : 0;
    return new Matrix(
        shape[down],
        shape[down + 1],
        visitor -> {
          int[] at = new int[3];
          values.forEach(
              value -> {
                if (at[axis] == layer && value != 0) {
                  visitor.visit(at[down], at[down + 1], value);
                }
                for (int step = 0; step < 3; step++) {
                  int moving = byColumns ? step : 2 - step;
                  if (++at[moving] < shape[moving]) {
                    break;
                  }
                  at[moving] = 0;
                }
              });
        });
  }

  Part part(String name, Source container) {
    Part.Loader table = report -> table(container, report);
    return new Part(name, Part.Kind.ARRAY, true, table, rows == columns ? this : null);
  }

  /** One row for each place along the longer side. */
  private Source table(Source container, ReadReport report) throws IOException {
    int width = Math.min(rows, columns);
    int length = Math.max(rows, columns);
    if (width > NARROW) {
      throw report.refusal("array-shape", rows + " by " + columns);
    }
    container.allowance().checkHeld((long) Double.BYTES * width * length, report);
    double[] all = new double[width * length];
    entries.forEach(
        (row, column, value) -> {
          checkIndex(row, column, report);
          all[rows < columns ? column * width + row : row * width + column] = value;
        });
    Cells cells = new Cells(container, report);
    for (int row = 0; row < length; row++) {
      cells.add(
          Arrays.stream(all, row * width, (row + 1) * width)
              .mapToObj(
                  value ->
                      value == (long) value ? Long.toString((long) value) : Double.toString(value))
              .toList());
    }
    return cells.source();
  }

  /** Reads a square matrix, whose rows count as lines in what the report says. */
  void fill(GraphBuilder builder) throws IOException {
    builder.format = GraphFormat.MATRIX;
    builder.convention = GraphBuilder.Convention.MATRIX;
    builder.nodes.addNumbered("", rows);
    entries.forEach(
        (row, column, value) -> {
          Cancellation.check();
          checkIndex(row, column, builder.report);
          builder.report.at(row + 1L);
          if (Double.isNaN(value)) {
            builder.report.note("undefined-entries", "NaN");
          } else {
            builder.entry(row, column, value, Directedness.UNSTATED);
          }
        });
  }

  private void checkIndex(int row, int column, ReadReport report) {
    if (row < 0 || row >= rows || column < 0 || column >= columns) {
      throw report.at(0).refusal("sparse");
    }
  }
}
