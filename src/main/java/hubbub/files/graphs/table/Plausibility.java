package hubbub.files.graphs.table;

import hubbub.files.graphs.GraphFileException;
import hubbub.files.graphs.Setting;
import hubbub.files.graphs.builder.GraphBuilder;
import hubbub.files.graphs.builder.Links;
import hubbub.files.graphs.input.Words;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Refuses a table that can be read as links, but is something else: nodes, numbers or prose. */
final class Plausibility {
  /** Fewer rows than this may be a sketch of any shape. */
  private static final int ENOUGH_ROWS = 5;

  private static final Pattern SENTENCE_END = Pattern.compile("\\p{L}{2}[.!?]$");
  private final GraphBuilder builder;
  private final Columns columns;
  private final List<Row> links;
  private final boolean spaced;
  private final List<String> sources;
  private final List<String> targets;
  private final boolean stated;
  private final boolean tags;

  Plausibility(GraphBuilder builder, Columns columns, List<Row> links, boolean spaced) {
    this.builder = builder;
    this.columns = columns;
    this.links = links;
    this.spaced = spaced;
    this.sources = Sample.column(links, columns.source);
    this.targets = Sample.column(links, columns.target);
    this.stated =
        builder.options.get(Setting.COLUMNS).isPresent() || HeaderWords.namesEnds(columns.header);
    this.tags = findTags();
  }

  /** Whether rows end in any number of words that say something about their link. */
  boolean hasTags() {
    return tags;
  }

  private boolean findTags() {
    List<Row> longer = links.stream().filter(row -> !trailing(row).isEmpty()).toList();
    if (longer.isEmpty() || columns.hasAttributes() || hasTrailingNames()) {
      return false;
    }
    if (Stream.concat(sources.stream(), targets.stream())
        .allMatch(cell -> Words.count(cell) >= 0)) {
      return true;
    }
    // A word that always follows the same target is the rest of its name.
    Map<String, Set<String>> followed = new HashMap<>();
    longer.forEach(
        row ->
            followed
                .computeIfAbsent(trailing(row).get(0), unused -> new HashSet<>())
                .add(row.cell(columns.target)));
    int usual = Sample.usual(links, Row::width);
    return 2 * followed.size() <= longer.size()
        && followed.values().stream().anyMatch(names -> names.size() > 1)
        && links.stream().filter(row -> row.width() != usual).count() > 1;
  }

  /** The words after the last cell that is used. */
  private List<String> trailing(Row row) {
    return row.width() <= columns.used()
        ? List.of()
        : row.from(columns.used()).cells().stream().filter(Sample::isText).toList();
  }

  private boolean hasTrailingNames() {
    Set<String> names = new HashSet<>(sources);
    names.addAll(targets);
    return links.stream().flatMap(row -> trailing(row).stream()).anyMatch(names::contains);
  }

  /** What the first rows show. */
  void checkRows() {
    if (builder.options.get(Setting.COLUMNS).isPresent()) {
      return;
    }
    List<Row> cut =
        links.stream()
            .filter(
                row ->
                    isCutBracket(row.cell(columns.source))
                        || isCutBracket(row.cell(columns.target)))
            .toList();
    if (2 * cut.size() > links.size()) {
      throw builder
          .report
          .at(cut.get(0).line())
          .refusal(Setting.SEPARATOR, "brackets", cut.get(0).text());
    }
    if (!columns.header.isEmpty()
        || columns.hasAttributes()
        || builder.options.get(Setting.FORMAT).isPresent()
        || tags) {
      return;
    }
    if (isProse()) {
      throw builder.report.at(0).refusal(Setting.FORMAT, "prose");
    }
    long widths = links.stream().map(Row::width).distinct().count();
    boolean neighbours =
        widths > 1
            && columns.weight < 0
            && links.stream().anyMatch(row -> trailing(row).size() > 1)
            && (hasTrailingNames() || Collections.disjoint(new HashSet<>(sources), targets));
    if (neighbours || (widths > 2 && spaced)) {
      Row odd =
          links.stream()
              .filter(row -> row.width() != links.get(0).width())
              .findFirst()
              .orElseThrow();
      throw builder
          .report
          .at(odd.line())
          .refusal(Setting.FORMAT, "ragged", odd.width(), links.get(0).width());
    }
  }

  private static boolean isCutBracket(String name) {
    return name.chars().map(c -> "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0).sum()
        != 0;
  }

  /** Words that seldom recur, most of them in no link, or whole sentences as names. */
  private boolean isProse() {
    if (!Sample.mostly(sources, Sample::isText) || columns.weight >= 0) {
      return false;
    }
    boolean chained =
        targets.stream().distinct().filter(new HashSet<>(sources)::contains).count()
            > (spaced ? 1 : 0);
    boolean sentences =
        2
                * links.stream()
                    .filter(
                        row ->
                            Words.of(row.text()).size() > 2
                                && SENTENCE_END.matcher(row.text()).find())
                    .count()
            >= links.size();
    if (!spaced) {
      return !chained
          && Sample.areDistinct(sources)
          && Sample.areDistinct(targets)
          && (sentences
              || (links.size() > 1
                  && links.stream().allMatch(row -> Words.of(row.text()).size() > 4)));
    }
    if (links.size() == 1 && links.get(0).width() > 2 && columns.arrow < 0) {
      return true;
    }
    List<String> rest = links.stream().flatMap(row -> trailing(row).stream()).toList();
    return 2 * new HashSet<>(rest).size() > rest.size()
        && (sentences || (!chained && rest.size() > links.size()));
  }

  /** What only all the links show, since the first rows of a large network may not touch. */
  void checkNetwork() {
    if (stated || builder.links.count() == 0) {
      return;
    }
    Links.Ends ends = builder.links.ends();
    builder.report.at(0);
    if ((Sample.mostly(sources, Sample::isFraction) || Sample.mostly(targets, Sample::isFraction))
        && 10 * ends.both() < builder.nodes.count()) {
      throw refusal("measurements");
    }
    if (builder.options.get(Setting.FORMAT).isPresent()
        || columns.hasAttributes()
        || builder.links.count() < 2) {
      return;
    }
    boolean oneRowEach = ends.sources() == builder.links.count();
    boolean apart = ends.both() == 0 && oneRowEach && ends.targets() > 1;
    if (describesNodes(apart)) {
      throw refusal("node-rows");
    }
    boolean heap =
        20 * ends.both() <= builder.links.count()
            && 20L * Math.min(ends.sources(), ends.targets()) >= 19L * builder.links.count();
    if (heap
        && (links.size() >= ENOUGH_ROWS
            || Sample.mostly(sources, Sample::isText) != Sample.mostly(targets, Sample::isText))) {
      throw refusal("isolated-pairs");
    }
    if (apart) {
      builder.report.guess(
          Setting.COLUMNS, "falls-apart", columns.title(columns.source), ends.targets());
    }
  }

  /** Each row has a name of its own, and beside it something that is no node. */
  private boolean describesNodes(boolean apart) {
    if (HeaderWords.areTwins(columns.header, columns.source, columns.target)
        || !Sample.areDistinct(sources)) {
      return false;
    }
    boolean keyed = HeaderWords.NODE.matches(columns.name(columns.source));
    String beside = columns.name(columns.target);
    boolean loops =
        IntStream.range(0, links.size()).anyMatch(row -> sources.get(row).equals(targets.get(row)));
    if (keyed
        && (apart
            || HeaderWords.KIND.matches(beside)
            || (loops && !Sample.mostly(sources, Sample::isText)))) {
      return true;
    }
    return apart
        && links.size() >= ENOUGH_ROWS
        && links.get(0).width() > (columns.weight < 0 ? 2 : 3);
  }

  private GraphFileException refusal(String cause) {
    return builder.report.refusal(
        Setting.COLUMNS,
        cause,
        columns.title(columns.source),
        columns.title(columns.target),
        columns.source + 1,
        columns.target + 1);
  }
}
