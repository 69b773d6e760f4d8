package hubbub.files.graphs.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Judges which two columns hold the ends of links, where the header does not say. The usual two
 * stay unless another pair gives a clearly better network.
 */
final class EndFinder {
  private static final int MOST_COLUMNS = 12;
  private final List<String> header;
  private final List<Row> links;

  /**
   * @param rival another pair that gives a network, and is not the same one under other names
   */
  record Verdict(Pairing best, @Nullable Pairing rival, boolean tied) {}

  /** The header may be empty. */
  EndFinder(List<String> header, List<Row> links) {
    this.header = header;
    this.links = links;
  }

  Verdict judge(int first, int second) {
    Pairing usual = Pairing.of(links, first, second);
    if (isNamed(usual) || (usual.shared() >= 0.5 && usual.loops() == 0)) {
      return new Verdict(usual, null, false);
    }
    List<Pairing> others = plausible().stream().filter(other -> !other.equals(usual)).toList();
    List<Pairing> better = others.stream().filter(other -> beats(other, usual)).toList();
    if (better.isEmpty()) {
      return new Verdict(
          usual,
          others.stream()
              .filter(
                  other ->
                      other.shared() > 2 * usual.shared()
                          && other.avoidsLoops()
                          && other.nodes() > 3)
              .findFirst()
              .orElse(null),
          false);
    }
    Pairing best = better.get(0);
    Pairing rival =
        better.stream()
            .skip(1)
            .filter(other -> !mirrors(best, other.first(), other.second()))
            .findFirst()
            .orElse(null);
    return new Verdict(
        best,
        rival,
        rival != null
            && isNamed(best) == isNamed(rival)
            && best.text() == rival.text()
            && rival.score() > (best.text() ? 0.5 : 0.8) * best.score()
            && rival.loops() <= best.loops());
  }

  /** The likeliest first. Columns of numbers are paired only with their neighbours. */
  List<Pairing> plausible() {
    int[] columns =
        IntStream.range(0, Math.min(MOST_COLUMNS, Sample.usual(links, Row::width)))
            .filter(this::mayHoldNames)
            .toArray();
    List<Pairing> found = new ArrayList<>();
    for (int first : columns) {
      for (int second : columns) {
        boolean words =
            Sample.isText(links.get(0).cell(first)) && Sample.isText(links.get(0).cell(second));
        if (second == first + 1
            || (second > first && (words || HeaderWords.areTwins(header, first, second)))) {
          found.add(Pairing.of(links, first, second));
        }
      }
    }
    return found.stream()
        .filter(pairing -> pairing.isPlausible() || (isNamed(pairing) && pairing.hasFewLoops()))
        .sorted(
            Comparator.comparing((Pairing pairing) -> !isNamed(pairing))
                .thenComparing(pairing -> !pairing.text())
                .thenComparing(pairing -> -pairing.score()))
        .toList();
  }

  boolean isNamed(Pairing pairing) {
    return HeaderWords.areTwins(header, pairing.first(), pairing.second());
  }

  private boolean mayHoldNames(int column) {
    List<String> cells = Sample.column(links, column);
    return 10 * Collections.frequency(cells, "") <= cells.size()
        && 5 * cells.stream().filter(Sample::isFraction).count() <= cells.size()
        && !(column < header.size()
            && (HeaderWords.WEIGHT.matches(header.get(column))
                || HeaderWords.AMOUNT.matches(header.get(column))
                || HeaderWords.PLACE.matches(header.get(column))));
  }

  private boolean beats(Pairing other, Pairing usual) {
    boolean leavesOut =
        !header.isEmpty()
            && !other.uses(usual.first())
            && (HeaderWords.TIME.matches(header.get(usual.first()))
                || HeaderWords.KIND.matches(header.get(usual.first()))
                || (HeaderWords.SOURCE.in(header) == other.first()
                    && other.first() == usual.second()));
    if (leavesOut || isNamed(other)) {
      return leavesOut
          || (other.shared() > 0 && (!usual.isPlausible() || usual.loops() > other.loops()));
    }
    if (other.text() || usual.text()) {
      return other.text() && 4 * usual.shared() < other.shared();
    }
    return other.avoidsLoops() && other.nodes() >= 5 && beatsByNumbers(other, usual);
  }

  /** Tells "layer, from, to" and "time, from, to" from "from, to, weight". */
  private boolean beatsByNumbers(Pairing other, Pairing usual) {
    List<String> leading = Sample.column(links, usual.first());
    int values = new HashSet<>(leading).size();
    boolean layers = 3 * values <= links.size() && 2 * values <= other.nodes();
    if (usual.loops() > 0 && other.loops() == 0 && other.shared() >= 0.8 * usual.shared()) {
      return (layers && other.wasted() < usual.wasted())
          || (usual.loops() >= 3 && other.chanceLoops() >= 5 && other.repeats() <= usual.repeats());
    }
    // A few hubs and their followers share no name either, but they list no pair twice.
    boolean unlikeHubs =
        2 * values > links.size() || usual.repeats() > 0 || Sample.mostly(leading, Sample::isText);
    return 2 * usual.shared() < other.shared()
        && (usual.repeats() > other.repeats()
            || (other.loops() == 0 && other.chanceLoops() >= 8)
            || (usual.shared() == 0
                && unlikeHubs
                && other.wasted() <= usual.wasted() + links.size() / 10));
  }

  /** Whether two further columns give each node of a pairing a second name, such as its id. */
  boolean mirrors(Pairing ends, int first, int second) {
    Map<String, String> names = new HashMap<>();
    for (Row row : links) {
      if (!row.cell(first)
              .equals(names.computeIfAbsent(row.cell(ends.first()), unused -> row.cell(first)))
          || !row.cell(second)
              .equals(names.computeIfAbsent(row.cell(ends.second()), unused -> row.cell(second)))) {
        return false;
      }
    }
    return new HashSet<>(names.values()).size() == names.size()
        && names.size() < 2 * links.size() - 1;
  }
}
