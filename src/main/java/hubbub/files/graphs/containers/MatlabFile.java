package hubbub.files.graphs.containers;

import hubbub.files.graphs.builder.GraphBuilder;
import hubbub.files.graphs.input.Source;
import hubbub.network.traversal.Cancellation;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5Reader;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/** The variables of a MATLAB file of version 5 to 7, also those inside structs and cells. */
final class MatlabFile {
  private final Source source;
  private final GraphBuilder builder;
  private final List<Part> parts = new ArrayList<>();
  private int depth;

  private MatlabFile(Source source, GraphBuilder builder) {
    this.source = source;
    this.builder = builder;
  }

  static List<Part> parts(Source source, GraphBuilder builder) throws IOException {
    MatlabFile file = new MatlabFile(source, builder);
    try (InputStream in = new BufferedInputStream(source.open(builder.report))) {
      for (MatFile.Entry entry :
          file.new Guarded(Sources.wrapInputStream(in)).readMat().getEntries()) {
        file.add(entry.getName(), entry.getValue());
      }
    } catch (IOException | RuntimeException e) {
      throw Containers.damaged(e, builder.report);
    }
    return file.parts;
  }

  private void add(String name, Array array) {
    if (array instanceof us.hebi.matlab.mat.types.Matrix numbers) {
      addNumbers(name, numbers);
    } else if (array instanceof Char text
        && text.getNumRows() > 1
        && text.getNumDimensions() == 2) {
      addNames(name, IntStream.range(0, text.getNumRows()).mapToObj(text::getRow).toList());
    } else if (array instanceof Struct struct) {
      for (int index = 0; index < struct.getNumElements(); index++) {
        for (String field : struct.getFieldNames()) {
          add(
              name + (struct.getNumElements() > 1 ? "[" + (index + 1) + "]." : ".") + field,
              struct.get(field, index));
        }
      }
    } else if (array instanceof Cell cell) {
      List<Array> items =
          IntStream.range(0, cell.getNumElements())
              .mapToObj(index -> cell.<Array>get(index))
              .toList();
      if (items.stream().allMatch(Char.class::isInstance)) {
        addNames(
            name, items.stream().map(item -> ((Char) item).asCharSequence().toString()).toList());
      } else {
        IntStream.range(0, items.size())
            .forEach(index -> add(name + "[" + (index + 1) + "]", items.get(index)));
      }
    }
  }

  private void addNames(String name, List<String> names) {
    parts.add(Cells.names(name, source, names::forEach));
  }

  private void addNumbers(String name, us.hebi.matlab.mat.types.Matrix numbers) {
    if (numbers.isComplex()) {
      parts.add(Part.unusable(name, "complex"));
    } else if (numbers instanceof Sparse sparse) {
      parts.add(
          new Matrix(
                  sparse.getNumRows(),
                  sparse.getNumCols(),
                  visitor ->
                      guarded(
                          () ->
                              sparse.forEach(
                                  (row, column, real, imaginary) ->
                                      visitor.visit(row, column, real))))
              .part(name, source));
    } else {
      parts.addAll(
          Matrix.parts(
              name,
              numbers.getDimensions(),
              true,
              action ->
                  guarded(
                      () ->
                          IntStream.range(0, numbers.getNumElements())
                              .mapToDouble(numbers::getDouble)
                              .forEach(action)),
              source));
    }
  }

  /** The library finds some damage only when the numbers are used. */
  private void guarded(Runnable reading) {
    try {
      reading.run();
    } catch (RuntimeException e) {
      throw Containers.damaged(e, builder.report);
    }
  }

  /** The library's reader, held to the limits on size and nesting. */
  private final class Guarded extends Mat5Reader implements BufferAllocator {
    Guarded(us.hebi.matlab.mat.types.Source in) {
      super(in);
      setBufferAllocator(this);
      disableSubsystemProcessing();
    }

    @Override
    protected Mat5Reader createChildReader(us.hebi.matlab.mat.types.Source in) {
      return new Guarded(in);
    }

    @Override
    protected Array readNestedArray() throws IOException {
      Cancellation.check();
      builder.checkDepth(++depth);
      Array array = super.readNestedArray();
      depth--;
      return array;
    }

    @Override
    protected Array readCell(EntryHeader header) throws IOException {
      spend(64L * header.getNumElements());
      return super.readCell(header);
    }

    @Override
    protected Array[][] readValues(EntryHeader header, int fields, String[] names)
        throws IOException {
      spend(64L * Math.max(1, fields) * header.getNumElements());
      return super.readValues(header, fields, names);
    }

    @Override
    public ByteBuffer allocate(int bytes) {
      spend(Integer.toUnsignedLong(bytes));
      return ByteBuffer.allocate(bytes);
    }

    @Override
    public void release(ByteBuffer buffer) {}

    private void spend(long bytes) {
      Cancellation.check();
      MatlabFile.this.source.allowance().spend(bytes, builder.report);
    }
  }
}
