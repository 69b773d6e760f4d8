package hubbub.files.graphs.table;

import hubbub.files.graphs.Setting;
import hubbub.files.graphs.builder.Directedness;
import hubbub.files.graphs.builder.GraphBuilder;
import hubbub.files.graphs.input.Decimals;
import hubbub.files.graphs.input.Words;
import hubbub.text.Texts;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Which columns of an edge list hold what. A column that is not there is −1. */
final class Columns {
  /** Whole numbers from here up are seconds since 1970, or dates such as 20240131. */
  private static final double EARLIEST_TIME = 19_000_101;

  private final GraphBuilder builder;
  private final List<Row> links;
  private final EndFinder finder;
  final List<String> header;
  final int width;
  final int source;
  final int target;
  final int arrow;
  final int weight;

  /** The header may be empty. */
  Columns(List<String> givenHeader, List<Row> links, GraphBuilder builder) {
    this.builder = builder;
    this.links = links;
    this.header = aligned(givenHeader);
    this.finder = new EndFinder(header, links);
    int usual = Math.max(Sample.usual(links, Row::width), links.get(0).width());
    this.width = Math.max(header.isEmpty() ? usual : header.size(), 3);
    int[] ends = ends();
    this.source = ends[0];
    this.target = ends[1];
    this.arrow = arrow();
    this.weight = weight();
  }

  /** R leaves the column of row names out of the header. */
  private List<String> aligned(List<String> given) {
    List<String> first = Sample.column(links, 0);
    boolean rowNames =
        !given.isEmpty()
            && links.stream().allMatch(row -> row.cells().size() == given.size() + 1)
            && Sample.areDistinct(first)
            && Sample.mostly(first, Decimals::isNumber)
            && (Sample.countUp(first) || given.size() > 2 || !isNumeric(2));
    if (!rowNames || links.stream().allMatch(row -> row.width() <= given.size())) {
      return given;
    }
    builder.report.guess(Setting.COLUMNS, "row-numbers");
    List<String> longer = new ArrayList<>(given);
    longer.add(0, "");
    return longer;
  }

  private int[] ends() {
    Optional<String> stated = builder.options.get(Setting.COLUMNS);
    if (stated.isPresent()) {
      String[] names = stated.get().split(",", 2);
      return new int[] {named(names[0], Setting.COLUMNS), named(names[1], Setting.COLUMNS)};
    }
    if (HeaderWords.namesEnds(header)) {
      return new int[] {HeaderWords.SOURCE.in(header), HeaderWords.TARGET.in(header)};
    }
    int[] free = IntStream.range(0, width).filter(this::mayBeEnd).limit(2).toArray();
    int[] ends = free.length == 2 && isFilled(free[1]) ? free : new int[] {0, 1};
    if (links.get(0).width() > 2 && !links.get(0).cell(2).startsWith("{")) {
      ends = judged(ends);
    }
    if (HeaderWords.SOURCE.in(header) == ends[1] || HeaderWords.TARGET.in(header) == ends[0]) {
      ends = new int[] {ends[1], ends[0]};
    }
    if (HeaderWords.WEIGHT.in(header) == ends[1]) {
      throw builder.report.refusal(Setting.COLUMNS, "no-target-column");
    }
    if (ends[1] != 1
        || links.get(0).width()
            > (header.isEmpty() && (isNumeric(2) || links.get(0).cell(2).startsWith("{"))
                ? 3
                : 2)) {
      builder.report.guess(Setting.COLUMNS, "ends", title(ends[0]), title(ends[1]));
    }
    return ends;
  }

  private int[] judged(int[] usual) {
    EndFinder.Verdict verdict = finder.judge(usual[0], usual[1]);
    Pairing best = verdict.best();
    Pairing rival = verdict.rival();
    if (rival != null && verdict.tied()) {
      throw builder.report.refusal(
          Setting.COLUMNS,
          "two-readings",
          title(best.first()),
          title(best.second()),
          title(rival.first()),
          title(rival.second()));
    }
    if (rival != null) {
      builder.report.guess(
          Setting.COLUMNS, "other-ends", title(rival.first()), title(rival.second()));
    }
    return new int[] {best.first(), best.second()};
  }

  private boolean mayBeEnd(int column) {
    List<String> cells = Sample.column(links, column);
    if (column == 0 && !header.isEmpty()) {
      boolean id =
          HeaderWords.plain(header.get(0)).equals("id")
              && isNumeric(1) == isNumeric(2)
              && HeaderWords.WEIGHT.in(header) != 2;
      if ((id || HeaderWords.ROW_NUMBER.matches(header.get(0))) && Sample.areDistinct(cells)) {
        return false;
      }
    } else if (column == 0 && isNumeric(0) && isFilled(2) && !isNumeric(1) && !isNumeric(2)) {
      return isKind(1);
    } else if (column == 0 && width > 3 && cells.size() > 4 && Sample.countUp(cells)) {
      return !Sample.column(links, 2).stream().allMatch(cell -> Words.count(cell) >= 0)
          || Sample.column(links, 2).stream().distinct().count() == 1;
    }
    return !HeaderWords.WEIGHT.matches(name(column))
        && isFilled(column)
        && !(column == 1 && isKind(1));
  }

  /** The middle of "a -> b" or "a knows b": a word that names no node, between two that do. */
  private boolean isKind(int column) {
    List<String> cells = Sample.column(links, column);
    if (cells.stream().allMatch(cell -> cell.matches("<?-[->]"))) {
      return true;
    }
    Set<String> left = new HashSet<>(Sample.column(links, column - 1));
    return cells.stream().allMatch(cell -> Sample.isText(cell) && !left.contains(cell))
        && !isNumeric(column + 1)
        && Sample.column(links, column + 1).stream().anyMatch(left::contains);
  }

  private int arrow() {
    return others()
        .filter(
            column ->
                Sample.mostly(
                    Sample.column(links, column),
                    cell ->
                        Directedness.named(cell) != Directedness.UNSTATED
                            && (cell.matches("(?i).*(directed|mutual|-.)")
                                || HeaderWords.plain(name(column)).equals("directed"))))
        .findFirst()
        .orElse(-1);
  }

  private int weight() {
    int[] numeric =
        others()
            .filter(
                column ->
                    column != arrow
                        && isNumeric(column)
                        && (header.isEmpty()
                            ? column > target
                            : column > 0 || !HeaderWords.ROW_NUMBER.matches(name(0))))
            .limit(20)
            .toArray();
    IntStream.of(numeric)
        .forEach(
            column ->
                builder.numericColumns.add(
                    name(column).isEmpty() ? Integer.toString(column + 1) : name(column)));
    Optional<String> stated = builder.options.get(Setting.WEIGHT_COLUMN);
    if (stated.isPresent()) {
      return stated.get().equals(Setting.NONE) || (header.isEmpty() && hasAttributes())
          ? -1
          : named(stated.get(), Setting.WEIGHT_COLUMN);
    }
    int named = HeaderWords.WEIGHT.in(header);
    if (named >= 0 && named != source && named != target) {
      return named;
    }
    // What stands before ends with unknown names tells when or where, not how much.
    int[] candidates =
        IntStream.of(numeric)
            .filter(
                column ->
                    column > Math.min(source, target)
                        || HeaderWords.namesEnds(header)
                        || builder.options.get(Setting.COLUMNS).isPresent()
                        || HeaderWords.AMOUNT.matches(name(column)))
            .filter(this::mayBeWeight)
            .toArray();
    int chosen =
        IntStream.of(candidates)
            .filter(column -> HeaderWords.AMOUNT.matches(name(column)))
            .findFirst()
            .orElse(candidates.length == 0 || isOneOfMany(candidates) ? -1 : candidates[0]);
    if (chosen >= 0) {
      builder.report.guess(Setting.WEIGHT_COLUMN, "weight-column", title(chosen));
    }
    return chosen;
  }

  /** Among many measurements the first is a poor guess, and its zeros would cost links. */
  private boolean isOneOfMany(int[] candidates) {
    return candidates.length > 2
        && links.stream().anyMatch(row -> Decimals.parse(row.cell(candidates[0])).orElse(1) == 0);
  }

  private boolean isSecondName(int column) {
    if (links.get(0).width() < 4) {
      return false;
    }
    Pairing ends = Pairing.of(links, source, target);
    return IntStream.of(column - 1, column)
        .anyMatch(
            first ->
                !ends.uses(first)
                    && !ends.uses(first + 1)
                    && finder.mirrors(ends, first, first + 1));
  }

  private boolean mayBeWeight(int column) {
    if (isSecondName(column)) {
      return false;
    }
    if (!name(column).isEmpty() && !Decimals.isNumber(name(column))) {
      return !HeaderWords.TIME.matches(name(column))
          && !HeaderWords.IDENTIFIER.matches(name(column))
          && !HeaderWords.KIND.matches(name(column));
    }
    boolean times =
        links.stream().allMatch(row -> Decimals.parse(row.cell(column)).orElse(0) >= EARLIEST_TIME);
    if (times) {
      builder.report.guess(Setting.WEIGHT_COLUMN, "time-stamps", title(column));
    }
    return !times;
  }

  /** Whether the ends are followed by a Python dictionary, as NetworkX writes it. */
  boolean hasAttributes() {
    return links.get(0).cell(target + 1).startsWith("{");
  }

  private IntStream others() {
    return IntStream.range(0, Math.min(width, 200))
        .filter(column -> column != source && column != target && !hasAttributes());
  }

  private int named(String given, Setting setting) {
    String name = given.strip();
    long number = Words.count(name);
    if (number >= 1 && number <= width) {
      return (int) number - 1;
    }
    return IntStream.range(0, header.size())
        .filter(column -> header.get(column).equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(() -> builder.report.refusal(setting, "no-such-column", name));
  }

  private boolean isFilled(int column) {
    return links.stream().anyMatch(row -> !row.cell(column).isEmpty());
  }

  private boolean isNumeric(int column) {
    return Sample.mostly(Sample.column(links, column), Decimals::isNumber);
  }

  /** The number of cells up to the last that means something. */
  int used() {
    return 1 + Math.max(Math.max(source, target), Math.max(arrow, weight));
  }

  String name(int column) {
    return column < header.size() ? header.get(column) : "";
  }

  String title(int column) {
    return name(column).isEmpty()
        ? Texts.get("reading.column") + " " + (column + 1)
        : '"' + name(column) + '"';
  }
}
