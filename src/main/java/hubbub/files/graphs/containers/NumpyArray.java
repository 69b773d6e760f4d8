package hubbub.files.graphs.containers;

import hubbub.files.graphs.input.ReadReport;
import hubbub.files.graphs.input.Source;
import hubbub.files.graphs.input.Words;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** An array in NumPy's .npy format. Arrays of objects are pickles, and are never opened. */
final class NumpyArray {
  private static final int LONGEST_HEADER = 1 << 16;
  private static final Pattern TYPE =
      Pattern.compile("'descr':\\s*'([<>|=]?)(O|[biu][1248]|f[248]|c\\d+|[US]\\d{1,5})\\d?'");
  private static final Pattern SHAPE =
      Pattern.compile("'shape':\\s*\\(((?:\\s*\\d{1,9}L?\\s*(?:,|(?=\\)))){0,32})\\s*\\)");

  private final Source source;
  private final ReadReport report;
  private final int start;
  private final ByteOrder order;

  /** NumPy's letter for the type, or a question mark. */
  private final char kind;

  private final int size;
  private final boolean byColumns;
  private final int[] shape;
  private final long count;

  NumpyArray(Source source, ReadReport report) throws IOException {
    this.source = source;
    this.report = report;
    String header;
    try (InputStream in = source.open(report)) {
      boolean wide = bytes(in, 8).get(6) > 1;
      ByteBuffer announced = bytes(in, wide ? 4 : 2).order(ByteOrder.LITTLE_ENDIAN);
      int length = wide ? announced.getInt() : announced.getChar();
      if (length < 0 || length > LONGEST_HEADER) {
        throw report.refusal("array-header");
      }
      header = new String(bytes(in, length).array(), StandardCharsets.ISO_8859_1);
      start = 8 + announced.capacity() + length;
    }
    Matcher type = TYPE.matcher(header);
    Matcher lengths = SHAPE.matcher(header);
    if (!lengths.find() || !header.matches("(?s).*'fortran_order':\\s*(True|False).*")) {
      throw report.refusal("array-header");
    }
    boolean known = type.find();
    order = known && type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    kind = known ? type.group(2).charAt(0) : '?';
    size =
        (kind == 'U' ? 4 : 1)
            * ("biufUS".indexOf(kind) < 0
                ? 1
                : Math.max(1, Integer.parseInt(type.group(2).substring(1))));
    byColumns = header.matches("(?s).*'fortran_order':\\s*True.*");
    shape =
        Words.of(lengths.group(1).replaceAll("\\D", " ")).stream()
            .mapToInt(Integer::parseInt)
            .toArray();
    double elements =
        IntStream.of(shape).asDoubleStream().reduce(1, (product, length) -> product * length);
    source.allowance().check(elements * size, report);
    count = (long) elements;
  }

  private static ByteBuffer bytes(InputStream in, int length) throws IOException {
    byte[] bytes = in.readNBytes(length);
    if (bytes.length < length) {
      throw new EOFException();
    }
    return ByteBuffer.wrap(bytes);
  }

  List<Part> parts(String name) {
    return switch (kind) {
      case 'O' -> List.of(Part.unusable(name, "pickle"));
      case 'c' -> List.of(Part.unusable(name, "complex"));
      case '?' -> List.of(Part.unusable(name, "array-type"));
      case 'U', 'S' -> List.of(Cells.names(name, source, this::forEachText));
      default -> Matrix.parts(name, shape, byColumns, this::forEachNumber, source);
    };
  }

  double[] numbers() throws IOException {
    source.allowance().checkHeld(count * Double.BYTES, report);
    DoubleStream.Builder all = DoubleStream.builder();
    forEachNumber(all);
    return all.build().toArray();
  }

  void forEachText(Consumer<String> action) throws IOException {
    Charset charset =
        kind != 'U'
            ? StandardCharsets.UTF_8
            : Charset.forName(order == ByteOrder.BIG_ENDIAN ? "UTF-32BE" : "UTF-32LE");
    forEach(
        buffer -> {
          byte[] text = new byte[size];
          buffer.get(text);
          action.accept(new String(text, charset).replace("\0", ""));
        });
  }

  private void forEachNumber(DoubleConsumer action) throws IOException {
    if ("biuf".indexOf(kind) < 0) {
      throw report.refusal(kind == 'O' ? "pickle" : kind == 'c' ? "complex" : "array-type");
    }
    forEach(buffer -> action.accept(number(buffer)));
  }

  private void forEach(Consumer<ByteBuffer> element) throws IOException {
    try (InputStream in = source.open(report)) {
      bytes(in, start);
      int batch = Math.max(1, (1 << 16) / size);
      for (long left = count; left > 0; left -= batch) {
        ByteBuffer buffer = bytes(in, size * (int) Math.min(left, batch)).order(order);
        while (buffer.hasRemaining()) {
          element.accept(buffer);
        }
      }
      // An archive compares its checksum only at the end.
      in.transferTo(OutputStream.nullOutputStream());
    }
  }

  private double number(ByteBuffer buffer) {
    if (kind == 'f') {
      return size == 8
          ? buffer.getDouble()
          : size == 4 ? buffer.getFloat() : half(buffer.getShort());
    }
    long signed =
        switch (size) {
          case 1 -> buffer.get();
          case 2 -> buffer.getShort();
          case 4 -> buffer.getInt();
          default -> buffer.getLong();
        };
    return kind == 'u' && signed < 0 ? signed + Math.scalb(1.0, 8 * size) : (double) signed;
  }

  /** IEEE 754's binary16: a sign, 5 bits of exponent and 10 of fraction. */
  private static double half(short bits) {
    int exponent = (bits >> 10) & 31;
    int fraction = bits & 1023;
    double finite =
        Math.scalb((double) (exponent == 0 ? 2 * fraction : 1024 + fraction), exponent - 25);
    double value = exponent < 31 ? finite : fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
    return bits < 0 ? -value : value;
  }
}
