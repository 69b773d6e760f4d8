package hubbub.files.graphs.formats;

import hubbub.files.graphs.builder.Directedness;
import hubbub.files.graphs.builder.GraphBuilder;
import hubbub.files.graphs.builder.Relations;
import hubbub.files.graphs.builder.TwoModes;
import hubbub.files.graphs.input.TextReader;
import hubbub.files.graphs.input.Words;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;

/** Reads UCINET's DL: full and half matrices, edge lists and node lists, with one mode or two. */
final class DlReader {
  private final TextReader text;
  private final GraphBuilder builder;
  private final Relations relations;
  private final Deque<String> pending = new ArrayDeque<>();
  private final DlHeader header;
  private final Side rows;
  private final Side columns;

  DlReader(TextReader text, GraphBuilder builder) throws IOException {
    this.text = text;
    this.builder = builder;
    this.relations = new Relations(builder);
    header = new DlHeader(headerText(), builder);
    if (header.twoModes) {
      TwoModes.addNumbered(builder, header.rows, header.columns);
    } else {
      builder.nodes.addNumbered("", header.rows);
    }
    List<String> labels = header.labels("row");
    rows =
        new Side(
            0, header.rows, labels.isEmpty() && !header.twoModes ? header.labels("col") : labels);
    columns = header.twoModes ? new Side(header.rows, header.columns, header.labels("col")) : rows;
  }

  private String headerText() throws IOException {
    StringBuilder lines = new StringBuilder();
    while (text.hasMore()) {
      String line = text.nextLine();
      Matcher data = DlHeader.DATA.matcher(line);
      if (data.find()) {
        pending.addAll(DlHeader.words(line.substring(data.end())));
        return lines.append(line, 0, data.start()).toString();
      }
      text.checkLength(lines.append(line).append('\n'));
    }
    throw builder.report.refusal("dl-data");
  }

  void read() throws IOException {
    if (!header.format.matches("fullmatrix|(upper|lower)half|(edge|node)list[12]")
        || (header.twoModes && header.format.endsWith("half"))) {
      throw builder.report.refusal("dl-format", header.format);
    }
    List<String> names = header.labels("mat");
    for (int matrix = 0; matrix < header.matrices; matrix++) {
      if (!fill()) {
        throw builder.report.refusal("ends-early");
      }
      boolean wanted =
          relations.takes(matrix < names.size() ? names.get(matrix) : Integer.toString(matrix + 1));
      if (header.format.contains("list")) {
        list(wanted);
      } else {
        matrix(wanted);
      }
    }
    if (fill()) {
      throw builder.report.refusal("unexpected", pending.element());
    }
    relations.finish();
  }

  /** Up to the end, or to the line with ! that ends a relation. */
  private void list(boolean wanted) throws IOException {
    Directedness directedness = header.twoModes ? Directedness.BOTH : Directedness.UNSTATED;
    while (fill()) {
      List<String> words = List.copyOf(pending);
      pending.clear();
      if (words.get(0).equals("!")) {
        return;
      }
      boolean edge = header.format.startsWith("edge");
      if (edge && words.size() > 3) {
        throw builder.report.refusal("extra-words", words.size(), 3);
      }
      int source = rows.node(words.get(0), header.rowsEmbedded);
      for (String word : words.subList(1, edge ? Math.min(2, words.size()) : words.size())) {
        int target = columns.node(word, header.columnsEmbedded);
        if (wanted) {
          builder.link(source, target, edge && words.size() > 2 ? words.get(2) : "", directedness);
        }
      }
    }
  }

  private void matrix(boolean wanted) throws IOException {
    builder.convention = GraphBuilder.Convention.MATRIX;
    boolean half = header.format.endsWith("half");
    int[] targets = new int[header.columns];
    for (int column = 0; column < targets.length; column++) {
      targets[column] =
          header.columnsEmbedded ? columns.node(word(), true) : columns.first + column;
    }
    for (int row = 0; row < header.rows; row++) {
      int source = header.rowsEmbedded ? rows.node(word(), true) : row;
      int end = header.format.equals("lowerhalf") ? row + 1 : targets.length;
      for (int column = header.format.equals("upperhalf") ? row : 0; column < end; column++) {
        if (column != row || header.diagonal || header.twoModes) {
          String word = word();
          double value = word.equals(".") ? Double.NaN : builder.entryValue(word);
          if (wanted && Double.isNaN(value)) {
            builder.report.note("undefined-entries", word);
          } else if (wanted) {
            builder.entry(
                source,
                targets[column],
                value,
                half || header.twoModes ? Directedness.BOTH : Directedness.UNSTATED);
          }
        }
      }
    }
  }

  private boolean fill() throws IOException {
    while (pending.isEmpty() && text.hasMore()) {
      pending.addAll(DlHeader.words(text.nextLine()));
    }
    return !pending.isEmpty();
  }

  private String word() throws IOException {
    if (!fill()) {
      throw builder.report.refusal("ends-early");
    }
    return pending.remove();
  }

  /** The nodes of the rows or of the columns, to which labels are given as they appear. */
  private final class Side {
    final int first;
    private final int count;
    private final Map<String, Integer> byLabel = new HashMap<>();
    private int labelled;

    Side(int first, int count, List<String> labels) {
      this.first = first;
      this.count = count;
      if (!labels.isEmpty() && labels.size() != count) {
        throw builder.report.refusal("dl-labels", labels.size(), count);
      }
      labels.forEach(this::label);
    }

    private int label(String label) {
      if (labelled == count) {
        throw builder.report.refusal("dl-labels", count + 1, count);
      }
      builder.nodes.describe(first + labelled, "label", label);
      byLabel.put(label.toLowerCase(Locale.ROOT), first + labelled);
      return first + labelled++;
    }

    /** UCINET ignores the case of labels. */
    int node(String word, boolean embedded) {
      if (embedded) {
        Integer known = byLabel.get(word.toLowerCase(Locale.ROOT));
        return known != null ? known : label(word);
      }
      long number = Words.count(word);
      if (number < 1 || number > count) {
        throw builder.report.refusal("index", word, count);
      }
      return first + (int) number - 1;
    }
  }
}
