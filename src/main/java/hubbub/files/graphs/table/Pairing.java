package hubbub.files.graphs.table;

import hubbub.files.graphs.input.Words;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;

/**
 * The network that two columns would give as the ends of links.
 *
 * @param shared from 0 to 1, how far the two columns draw on one set of names
 * @param chanceLoops the self-loops to expect if the columns had nothing to do with each other
 * @param repeats rows that list an earlier pair again
 */
record Pairing(
    int first,
    int second,
    int rows,
    int nodes,
    double shared,
    int loops,
    double chanceLoops,
    int repeats,
    boolean text) {
  /**
   * With this many numbers in each column, a sample may miss their overlap, but not their range.
   */
  private static final int MANY = 100;

  static Pairing of(List<Row> links, int first, int second) {
    List<String> left = Sample.column(links, first);
    List<String> right = Sample.column(links, second);
    Map<String, Integer> sources = counted(left);
    Map<String, Integer> targets = counted(right);
    int both = 0;
    double chance = 0;
    for (Map.Entry<String, Integer> source : sources.entrySet()) {
      int asTarget = targets.getOrDefault(source.getKey(), 0);
      both += asTarget > 0 ? 1 : 0;
      chance += (double) asTarget * source.getValue() / links.size();
    }
    int loops = 0;
    Set<List<String>> pairs = new HashSet<>();
    for (int row = 0; row < links.size(); row++) {
      loops += left.get(row).equals(right.get(row)) ? 1 : 0;
      pairs.add(List.of(left.get(row), right.get(row)));
    }
    int nodes = sources.size() + targets.size() - both;
    boolean text = Sample.mostly(left, Sample::isText) && Sample.mostly(right, Sample::isText);
    double shared =
        Math.max(
            (double) both / Math.max(1, nodes), commonRange(sources.keySet(), targets.keySet()));
    return new Pairing(
        first,
        second,
        links.size(),
        nodes,
        shared,
        loops,
        chance,
        links.size() - pairs.size(),
        text);
  }

  private static Map<String, Integer> counted(List<String> cells) {
    Map<String, Integer> counts = new HashMap<>();
    cells.forEach(cell -> counts.merge(cell, 1, Integer::sum));
    counts.remove("");
    return counts;
  }

  private static double commonRange(Set<String> sources, Set<String> targets) {
    LongSummaryStatistics one = sources.stream().mapToLong(Words::count).summaryStatistics();
    LongSummaryStatistics other = targets.stream().mapToLong(Words::count).summaryStatistics();

    if (sources.size() < MANY
        || targets.size() < MANY
        || Math.min(one.getMin(), other.getMin()) < 0) {
      return 0;
    }
    double common =
        (Math.min(one.getMax(), other.getMax()) - Math.max(one.getMin(), other.getMin()))
            / (Math.min(one.getMax() - one.getMin(), other.getMax() - other.getMin()) + 1.0);
    return common >= 0.8 ? common : 0;
  }

  /** One common name may be an accident, and numbers overlap more easily than words. */
  boolean isPlausible() {
    return hasFewLoops() && shared >= (text ? 1.5 / nodes : Math.max(0.15, 1.5 / nodes));
  }

  boolean hasFewLoops() {
    return nodes >= 3 && 10 * loops <= rows;
  }

  /** Two ends differ on purpose, where an end and a weight or a time are equal now and then. */
  boolean avoidsLoops() {
    return 3 * loops <= chanceLoops;
  }

  /** The rows that would give no new link. */
  int wasted() {
    return loops + repeats;
  }

  /** Of two pairs of numbers, the later is more likely to hold a weight. */
  double score() {
    return shared * Math.pow(text ? 1 : 0.5, first) * Math.pow(1 - (double) loops / rows, 4);
  }

  boolean uses(int column) {
    return column == first || column == second;
  }
}
