package hubbub.files.graphs.table;

import hubbub.files.graphs.builder.GraphBuilder;
import hubbub.files.graphs.builder.Nodes;
import hubbub.files.graphs.input.Decimals;
import hubbub.files.graphs.input.TextFile;
import hubbub.files.graphs.input.TextReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Takes names, roles and positions from the tables that come with a network. A table is matched to
 * the nodes by a column of their ids, or else by having one row for each.
 */
public final class NodeTables {
  private static final Set<String> NAMES = Set.of("label", "name");

  private final GraphBuilder builder;
  private final Nodes nodes;
  private final boolean matrix;

  public NodeTables(GraphBuilder builder) {
    this.builder = builder;
    this.nodes = builder.nodes;
    this.matrix = builder.convention == GraphBuilder.Convention.MATRIX;
  }

  public boolean isComplete() {
    return nodes.hasLabels() && !nodes.places.isEmpty();
  }

  public void noteUnused(String name) {
    builder.report.add(null, "node-table-unused", name);
  }

  /**
   * Whether the table fitted. Unless it is {@code expected} from its name, it must show by its
   * header or by a column of names that it is about nodes.
   */
  public boolean add(TextFile source, GraphBuilder scratch, String name, boolean expected)
      throws IOException {
    List<Row> rows = new ArrayList<>();
    List<String> remarked;
    Separator separator = Tables.separator(Tables.firstLines(source), scratch.options);
    try (TextReader text = source.open()) {
      Rows all = new Rows(text, separator, Notation.PLAIN, false, scratch);
      long most =
          expected ? scratch.limits.nodes() + 1L : nodes.count() + (long) HeaderFinder.REACH;
      for (Row row = all.next(); row != null; row = all.next()) {
        rows.add(row);
        if (rows.size() > most) {
          return false;
        }
      }
      remarked = new Preamble(all.preamble()).lastCells(separator);
    }
    int width = Sample.usual(rows, Row::width);
    rows = rows.stream().dropWhile(row -> row.filled() < 2 && width > 1).toList();
    if (separator == Separator.SPACE) {
      rows = rows.stream().map(NodeTables::withWholeName).toList();
    }
    boolean fitted =
        !rows.isEmpty() && fit(rows, remarked.size() == width ? remarked : List.of(), expected);
    if (fitted) {
      builder.report.add(null, "nodes-from", name);
    } else if (expected) {
      noteUnused(name);
    }
    return fitted;
  }

  /** Between spaces, the words before the first number are one name. */
  private static Row withWholeName(Row row) {
    List<String> words = row.cells().stream().takeWhile(Sample::isText).toList();
    if (words.size() < 2
        || words.stream()
            .map(HeaderWords::plain)
            .anyMatch(word -> NAMES.contains(word) || HeaderWords.PLACE.matches(word))) {
      return row;
    }
    return new Row(
        row.line(),
        Stream.concat(Stream.of(String.join(" ", words)), row.from(words.size()).cells().stream())
            .toList());
  }

  private boolean fit(List<Row> rows, List<String> remarked, boolean expected) {
    Map<String, Integer> known = new HashMap<>();
    for (int node = 0; node < nodes.count() && (!matrix || nodes.hasLabels()); node++) {
      known.put(matrix ? nodes.label(node) : nodes.id(node), node);
    }
    int key =
        IntStream.range(0, Math.min(20, rows.get(0).cells().size()))
            .filter(column -> isKey(Sample.column(rows, column), known))
            .findFirst()
            .orElse(-1);
    boolean headed =
        key >= 0
            ? !known.containsKey(rows.get(0).cell(key)) && !Decimals.isNumber(rows.get(0).cell(key))
            : rows.size() == nodes.count() + 1
                && rows.get(0).cells().stream().anyMatch(Sample::isText);
    List<String> header = headed ? rows.get(0).cells() : remarked;
    List<Row> body = rows.subList(headed ? 1 : 0, rows.size());
    List<String> plain = header.stream().map(HeaderWords::plain).toList();
    int names =
        plain.stream().anyMatch(NAMES::contains)
                || (key >= 0 && Sample.mostly(Sample.column(body, key), Sample::isText))
            ? -1
            : nameColumn(body);
    boolean telling =
        plain.stream().anyMatch(word -> NAMES.contains(word) || HeaderWords.PLACE.matches(word));
    int first = nodes.has("0") ? 0 : 1;
    boolean inOrder =
        body.size() == nodes.count()
            && IntStream.range(0, body.size())
                .allMatch(row -> nodes.has(Integer.toString(first + row)));
    if ((key < 0 && !inOrder)
        || HeaderWords.namesEnds(header)
        || !(expected || telling || (names >= 0 && body.get(0).width() == 1))) {
      return false;
    }
    int[] axes =
        plain.stream().anyMatch(HeaderWords.PLACE::matches) || !header.isEmpty()
            ? new int[0]
            : coordinates(body, key);
    boolean labelled = nodes.hasLabels();
    for (int index = 0; index < body.size(); index++) {
      Row row = body.get(index);
      String id = key < 0 ? Integer.toString(first + index) : row.cell(key);
      int node = key < 0 ? nodes.number(id) : known.getOrDefault(id, -1);
      // A list of links leaves out the nodes that have none.
      node = node < 0 && !matrix && !id.isEmpty() ? nodes.number(id) : node;
      if (node >= 0) {
        describe(node, row, header, labelled ? -1 : names, axes, labelled);
      }
    }
    return key >= 0 || names >= 0 || telling || axes.length > 0;
  }

  private void describe(
      int node, Row row, List<String> header, int names, int[] axes, boolean labelled) {
    for (int column = 0; column < header.size(); column++) {
      if (!labelled || !NAMES.contains(HeaderWords.plain(header.get(column)))) {
        nodes.describe(node, header.get(column), row.cell(column));
      }
    }
    nodes.describe(node, "label", row.cell(names));
    for (int axis = 0; axis < axes.length; axis++) {
      nodes.describe(node, "xyz".substring(axis, axis + 1), row.cell(axes[axis]));
    }
  }

  /** Each cell differs, and nearly every node is among them. */
  private static boolean isKey(List<String> cells, Map<String, Integer> known) {
    List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
    return !known.isEmpty()
        && Sample.areDistinct(filled)
        && filled.stream().filter(known::containsKey).count() >= 0.9 * known.size();
  }

  /** The first column of words that are mostly different, or −1. */
  private static int nameColumn(List<Row> body) {
    return IntStream.range(0, body.isEmpty() ? 0 : Math.min(20, body.get(0).width()))
        .filter(
            column -> {
              List<String> cells = Sample.column(body, column);
              return Sample.mostly(cells, Sample::isText)
                  && 2 * new HashSet<>(cells).size() >= cells.size();
            })
        .findFirst()
        .orElse(-1);
  }

  /**
   * In a table without a header: the columns of numbers that are no ids, if there are two or three.
   */
  private static int[] coordinates(List<Row> body, int key) {
    int[] numeric =
        IntStream.range(0, body.isEmpty() ? 0 : Math.min(20, body.get(0).width()))
            .filter(
                column -> {
                  List<String> cells = Sample.column(body, column);
                  return column != key
                      && cells.stream().allMatch(Decimals::isNumber)
                      && !(column == 0 && Sample.countUp(cells) && body.get(0).width() > 3);
                })
            .toArray();
    return numeric.length == 2 || numeric.length == 3 ? numeric : new int[0];
  }
}
