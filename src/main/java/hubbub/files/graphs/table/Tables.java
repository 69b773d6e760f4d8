package hubbub.files.graphs.table;

import hubbub.files.graphs.GraphFormat;
import hubbub.files.graphs.ReadOptions;
import hubbub.files.graphs.Setting;
import hubbub.files.graphs.builder.GraphBuilder;
import hubbub.files.graphs.input.TextFile;
import hubbub.files.graphs.input.TextReader;
import hubbub.files.graphs.input.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads a table as an edge list or as a matrix, whichever it is. */
public final class Tables {
  private static final int MOST_LINES = 200;
  private static final int MOST_CHARACTERS = 500_000;

  private Tables() {}

  public static GraphFormat read(
      TextFile source, GraphBuilder builder, Optional<GraphFormat> stated) throws IOException {
    List<String> written = firstLines(source);
    Notation notation = Notation.of(written);
    List<String> lines =
        written.stream().map(notation::plain).filter(line -> !line.isEmpty()).toList();
    Separator separator = separator(lines, builder.options);
    try (TextReader text = source.open()) {
      Rows rows = new Rows(text, separator, notation, hasHashtags(lines, separator), builder);
      Sample sample = new Sample(rows);
      if (sample.rows().isEmpty()) {
        throw builder.report.at(0).refusal("no-links");
      }
      if (!stated.equals(Optional.of(GraphFormat.EDGE_LIST))
          && readsAsMatrix(rows, sample, separator, stated.isPresent(), builder)) {
        return GraphFormat.MATRIX;
      }
      HeaderFinder.Top top = new HeaderFinder(sample, separator).find(builder.options);
      Preamble preamble = preamble(rows, sample, top.index(), builder);
      EdgeListReader.read(source, sample, separator, top, preamble, builder);
      return GraphFormat.EDGE_LIST;
    }
  }

  private static boolean readsAsMatrix(
      Rows rows, Sample sample, Separator separator, boolean stated, GraphBuilder builder)
      throws IOException {
    if (!stated && builder.options.get(Setting.COLUMNS).isPresent()) {
      return false;
    }
    MatrixCells cells = new MatrixCells(sample);
    Optional<Triangle> triangle = Triangle.in(cells.table());
    MatrixReader reader = new MatrixReader(cells.table(), separator, builder);
    if (triangle.isPresent()) {
      reader.read(triangle.get(), preamble(rows, sample, triangle.get().top(), builder));
    } else {
      MatrixShape shape = new MatrixShape(cells.table(), separator, builder);
      if (!stated && !shape.isMatrix()) {
        return false;
      }
      reader.read(shape, preamble(rows, sample, shape.top, builder));
    }
    cells.noteIgnored(builder.report);
    return true;
  }

  private static Preamble preamble(Rows rows, Sample sample, int top, GraphBuilder builder) {
    List<String> lines = new ArrayList<>(rows.preamble());
    for (Row title : sample.rows().subList(0, top)) {
      builder.report.at(title.line()).note("titles", title.text());
      lines.add(title.text());
    }
    return new Preamble(lines);
  }

  static Separator separator(List<String> lines, ReadOptions options) {
    return options
        .get(Setting.SEPARATOR, Separator.class)
        .or(() -> lines.stream().findFirst().flatMap(Separator::announced))
        .orElseGet(
            () -> lines.isEmpty() ? Separator.SPACE : Separator.detect(withoutComments(lines)));
  }

  static List<String> firstLines(TextFile source) throws IOException {
    List<String> lines = new ArrayList<>();
    long characters = 0;
    try (TextReader text = source.open()) {
      while (text.hasMore() && lines.size() < MOST_LINES && characters < MOST_CHARACTERS) {
        String line = text.nextLine();
        String plain = Words.trim(line);
        boolean remark = Rows.startsComment(plain) && !Rows.startsHashtag(plain);
        if (!plain.isEmpty() && (!remark || lines.isEmpty())) {
          lines.add(line);
          characters += line.length();
        }
      }
    }
    return lines;
  }

  private static List<String> withoutComments(List<String> lines) {
    List<String> data = lines.stream().filter(line -> !Rows.startsComment(line.strip())).toList();
    return 2 * data.size() < lines.size() - 1 || data.isEmpty() ? lines : data;
  }

  /** Whether names begin with #: some target does, or most lines that could be links. */
  private static boolean hasHashtags(List<String> lines, Separator separator) {
    List<List<String>> rows =
        lines.stream().map(separator::cells).filter(cells -> cells.size() > 1).toList();
    int width = rows.isEmpty() ? 0 : rows.get(rows.size() - 1).size();
    long leading =
        rows.stream()
            .filter(cells -> cells.size() == width && Rows.startsHashtag(cells.get(0)))
            .count();
    return rows.stream().anyMatch(cells -> Rows.startsHashtag(cells.get(1)))
        || (leading > 2 && 2 * leading > rows.size());
  }
}
