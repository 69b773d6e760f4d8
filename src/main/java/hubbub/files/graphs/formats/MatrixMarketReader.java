package hubbub.files.graphs.formats;

import hubbub.files.graphs.builder.Directedness;
import hubbub.files.graphs.builder.GraphBuilder;
import hubbub.files.graphs.builder.TwoModes;
import hubbub.files.graphs.input.TextReader;
import hubbub.files.graphs.input.Words;
import hubbub.files.graphs.table.Rows;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;

/** Reads Matrix Market's coordinate and array forms. A rectangular matrix has two kinds of node. */
final class MatrixMarketReader {
  private final TextReader text;
  private final GraphBuilder builder;
  private boolean pattern;
  private boolean triangular;
  private boolean skew;
  private String comment = "";
  private List<String> unread = List.of();
  private long rows;
  private long columns;

  MatrixMarketReader(TextReader text, GraphBuilder builder) {
    this.text = text;
    this.builder = builder;
    builder.convention = GraphBuilder.Convention.MATRIX;
  }

  void read() throws IOException {
    text.skipSpace();
    String banner = text.peek() == '%' ? text.nextLine().toLowerCase(Locale.ROOT) : "pattern";
    if (banner.contains("complex")) {
      throw builder.report.refusal("complex");
    }
    pattern = banner.contains("pattern");
    skew = banner.contains("skew");
    triangular = banner.contains("symmetric") || banner.contains("hermitian");
    boolean array = banner.contains("array");
    List<String> size = array ? words() : sizes();
    if (size.size() != (array ? 2 : 3) || size.stream().anyMatch(word -> Words.count(word) < 0)) {
      throw builder.report.refusal("size-line", array ? 2 : 3);
    }
    addNodes(Words.count(size.get(0)), Words.count(size.get(1)));
    long entries = array ? readArray() : readCoordinates(Words.count(size.get(2)));
    if (!words().isEmpty()) {
      throw builder.report.refusal("more-entries", entries);
    }
  }

  /** Network Repository puts some files' sizes in a comment, with the entries first. */
  private List<String> sizes() throws IOException {
    List<String> line = words();
    long[] remarked =
        Words.of(comment.replace('%', ' ')).stream().mapToLong(Words::count).toArray();
    if (remarked.length != 3 || LongStream.of(remarked).anyMatch(number -> number < 0)) {
      return line;
    }
    int first = remarked[0] == remarked[1] && remarked[1] != remarked[2] ? 0 : 1;
    long rowCount = remarked[first];
    long columnCount = remarked[first + 1];
    long entries = remarked[first == 0 ? 2 : 0];
    long[] own = line.stream().mapToLong(Words::count).toArray();
    boolean sizes =
        own.length == 3
            && own[2] >= 0
            && (own[0] > rowCount
                || own[1] > columnCount
                || (own[0] == rowCount && own[1] == columnCount)
                || Arrays.equals(own, remarked));
    if (sizes) {
      return line;
    }
    unread = line;
    builder.report.note("sizes-in-comment");
    return LongStream.of(rowCount, columnCount, entries).mapToObj(Long::toString).toList();
  }

  private void addNodes(long rowCount, long columnCount) {
    rows = rowCount;
    columns = columnCount;
    if (rows == columns) {
      builder.nodes.addNumbered("", rows);
    } else if (triangular) {
      throw builder.report.refusal("not-square", rows, columns);
    } else {
      builder.nodes.checkRoom(rows + columns);
      TwoModes.addNumbered(builder, rows, columns);
    }
  }

  private long readCoordinates(long entries) throws IOException {
    builder.checkRoom(entries);
    for (long entry = 0; entry < entries; entry++) {
      List<String> words = entry(entry, entries, pattern ? 2 : 3);
      // Some collections call a file a pattern and give weights all the same.
      put(
          index(words.get(0), rows),
          index(words.get(1), columns),
          words.size() > 2 ? words.get(2) : "");
    }
    return entries;
  }

  private long readArray() throws IOException {
    int belowDiagonal = skew ? 1 : 0;
    long entries = triangular ? rows * (rows + 1) / 2 - belowDiagonal * rows : rows * columns;
    long entry = 0;
    for (int column = 0; column < columns; column++) {
      for (int row = triangular ? column + belowDiagonal : 0; row < rows; row++) {
        put(row, column, entry(entry++, entries, 1).get(0));
      }
    }
    return entries;
  }

  private List<String> entry(long read, long entries, int width) throws IOException {
    List<String> words = words();
    if (words.isEmpty()) {
      throw builder.report.refusal("fewer-entries", read, entries);
    }
    if (words.size() < width || (width == 1 && words.size() > 1)) {
      throw builder.report.refusal("row-width", words.size(), width);
    }
    return words;
  }

  private void put(int row, int column, String value) {
    int target = rows == columns ? column : (int) rows + column;
    Directedness directedness =
        skew
            ? Directedness.ONE
            : triangular || rows != columns ? Directedness.BOTH : Directedness.UNSTATED;
    if (value.isEmpty()) {
      builder.link(row, target, "", directedness);
      return;
    }
    double weight = builder.entryValue(value);
    builder.entry(row, target, weight, directedness);
    if (skew) {
      builder.entry(target, row, -weight, directedness);
    }
  }

  private int index(String word, long count) {
    long number = Words.count(word);
    if (number < 1 || number > count) {
      throw builder.report.refusal("index", word, count);
    }
    return (int) number - 1;
  }

  /** The next line that holds data; empty at the end. */
  private List<String> words() throws IOException {
    if (!unread.isEmpty()) {
      List<String> words = unread;
      unread = List.of();
      return words;
    }
    while (text.hasMore()) {
      List<String> words = Words.of(text.nextLine());
      if (!words.isEmpty() && !Rows.startsComment(words.get(0))) {
        return words;
      }
      comment = words.isEmpty() ? comment : String.join(" ", words);
    }
    return List.of();
  }
}
