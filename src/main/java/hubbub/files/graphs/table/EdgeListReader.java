package hubbub.files.graphs.table;

import hubbub.files.graphs.Setting;
import hubbub.files.graphs.builder.Directedness;
import hubbub.files.graphs.builder.GraphBuilder;
import hubbub.files.graphs.builder.TwoModes;
import hubbub.files.graphs.export.NodeTable;
import hubbub.files.graphs.input.Decimals;
import hubbub.files.graphs.input.TextFile;
import hubbub.files.graphs.input.TextReader;
import hubbub.files.graphs.input.Words;
import java.io.IOException;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads a table with one link to a row. */
final class EdgeListReader {
  private static final Pattern WHOLE_AS_FLOAT =
      Pattern.compile("-?\\d{1,18}\\.0{1,20}|-?\\d(\\.\\d{1,20})?[eE]\\+\\d\\d?");

  private final GraphBuilder builder;
  private final Columns columns;
  private final List<String> header;
  private final boolean spaced;
  private final boolean twoModes;
  private final int narrowest;
  private final Plausibility plausibility;

  private EdgeListReader(
      GraphBuilder builder,
      List<String> header,
      List<Row> links,
      boolean spaced,
      boolean twoModes) {
    this.builder = builder;
    this.header = header;
    this.columns = new Columns(header, links, builder);
    this.spaced = spaced;
    this.twoModes = twoModes;
    this.plausibility = new Plausibility(builder, columns, links, spaced);
    this.narrowest = links.stream().mapToInt(Row::width).filter(width -> width > 1).min().orElse(2);
  }

  static void read(
      TextFile source,
      Sample sample,
      Separator separator,
      HeaderFinder.Top top,
      Preamble preamble,
      GraphBuilder builder)
      throws IOException {
    Row first = sample.rows().get(top.index());
    int start = top.firstLink();
    if (!top.header()
        && builder.options.get(Setting.HEADER).isEmpty()
        && isSizeLine(source, sample, start)) {
      builder.report.at(first.line()).guess(Setting.HEADER, "size-line", first.text());
      start++;
    } else if (!top.certain()
        && (top.header() || preamble.header(separator, first.width()).isEmpty())) {
      builder
          .report
          .at(first.line())
          .guess(Setting.HEADER, top.header() ? "header" : "no-header", first.text());
    }
    List<Row> links = sample.from(start);
    if (links.isEmpty()) {
      throw builder.report.at(0).refusal("no-links");
    }
    List<String> header =
        top.header() ? first.cells() : preamble.header(separator, links.get(0).width());
    NodeTable.readBeside(builder, header);
    builder.report.at(first.line());
    EdgeListReader reader =
        new EdgeListReader(
            builder, header, links, separator == Separator.SPACE, preamble.hasTwoModes());
    reader.plausibility.checkRows();
    builder.decimals.learn(Sample.column(links, reader.columns.weight).stream(), separator);
    sample.forEach(start, builder.report, reader::link);
    builder.links.settle(preamble.directedness());
    if (reader.twoModes) {
      builder.report.note("two-modes");
    } else {
      reader.plausibility.checkNetwork();
    }
  }

  /**
   * A first line "nodes links" or "nodes nodes links" whose numbers fit the rest, listed once or
   * twice.
   */
  private static boolean isSizeLine(TextFile source, Sample sample, int index) throws IOException {
    Row row = sample.rows().get(index);
    List<Row> rest = sample.from(index + 1);
    long nodes = Words.count(row.cell(0));
    long links = Words.count(row.cell(row.width() - 1));
    boolean shaped = row.width() == 2 || (row.width() == 3 && row.cell(0).equals(row.cell(1)));
    if (!shaped || nodes < 3 || rest.size() < 4 || 2 * links < rest.size()) {
      return false;
    }
    for (Row link : rest) {
      long last = Math.max(Words.count(link.cell(0)), Words.count(link.cell(1)));
      if (last < 0 || last > nodes) {
        return false;
      }
    }
    long lines = 0;
    try (TextReader text = source.open()) {
      while (text.hasMore()) {
        String line = text.nextLine().strip();
        lines += line.isEmpty() || Rows.startsComment(line) ? 0 : 1;
      }
    }
    long listed = lines - index - 1;
    return links == listed
        || (2 * links == listed
            && (sample.isComplete()
                ? runBothWays(rest)
                : links > nodes
                    || rest.stream()
                        .noneMatch(
                            link ->
                                link.cell(0).equals(row.cell(1))
                                    && link.cell(1).equals(row.cell(0)))));
  }

  private void link(Row row) {
    String source = row.cell(columns.source);
    String target = row.cell(columns.target);
    if (row.cells().equals(header)) {
      builder.report.note("repeated-header");
      return;
    }
    if (source.isEmpty() || target.isEmpty()) {
      if (!HeaderWords.TOTAL.matches(row.cell(0))) {
        throw builder.report.refusal(source.isEmpty() ? "no-source" : "no-target", row.text());
      }
      builder.report.note("total", row.text());
      return;
    }
    int from = node(TwoModes.ROW, source);
    int to = node(TwoModes.COLUMN, target);
    Directedness directedness =
        columns.arrow < 0 ? Directedness.UNSTATED : Directedness.named(row.cell(columns.arrow));
    if (columns.hasAttributes()) {
      builder.link(from, to, Words.dictionary(row.from(columns.target + 1).text()), directedness);
    } else {
      checkWidth(row);
      String weight = row.cell(columns.weight);
      int remark = weight.indexOf(" #");
      builder.link(
          from, to, remark < 0 ? weight : weight.substring(0, remark).strip(), directedness);
    }
  }

  /** A cell too many is a separator inside a name or a number, and would shift the others. */
  private void checkWidth(Row row) {
    if (plausibility.hasTags()
        && row.width() > Math.min(narrowest, columns.width)
        && row.from(Math.max(narrowest, columns.used())).cells().stream()
            .noneMatch(Decimals::isNumber)) {
      if (header.isEmpty() || row.width() > columns.width) {
        builder.report.note("tags");
      }
      return;
    }
    boolean strayThird =
        row.width() == 3
            && narrowest == 2
            && header.size() < 3
            && columns.weight != 2
            && columns.arrow != 2;
    if (builder.options.get(Setting.COLUMNS).isEmpty()
        && (row.width() > columns.width
            || (strayThird && builder.options.get(Setting.WEIGHT_COLUMN).isEmpty()))) {
      throw builder.report.refusal(
          Setting.COLUMNS,
          spaced ? "extra-words" : "extra-cells",
          row.width(),
          strayThird ? 2 : columns.width);
    }
  }

  private int node(String mode, String cell) {
    String name = Normalizer.normalize(cell, Normalizer.Form.NFC);
    if ((name.indexOf('.') > 0 || name.indexOf('+') > 0)
        && WHOLE_AS_FLOAT.matcher(name).matches()) {
      BigDecimal number = new BigDecimal(name).stripTrailingZeros();
      if (number.scale() <= 0) {
        builder.report.note("float-ids", name, number.toPlainString());
        name = number.toPlainString();
      }
    } else if (name.indexOf('\n') >= 0 && !builder.nodes.has(name)) {
      builder.report.note("line-break", name);
    }
    return builder.nodes.number(twoModes ? mode + name : name);
  }

  private static boolean runBothWays(List<Row> links) {
    Set<List<String>> pairs =
        links.stream().map(row -> List.of(row.cell(0), row.cell(1))).collect(Collectors.toSet());
    return links.stream().allMatch(row -> pairs.contains(List.of(row.cell(1), row.cell(0))));
  }
}
