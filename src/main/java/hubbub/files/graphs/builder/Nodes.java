package hubbub.files.graphs.builder;

import hubbub.files.graphs.export.NodeColumn;
import hubbub.files.graphs.input.Decimals;
import hubbub.files.graphs.input.ReadReport;
import hubbub.files.graphs.input.Words;
import hubbub.network.Weighting;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A file's nodes, numbered as they appear. Ids are kept as text, so huge or negative ones work. */
public final class Nodes {
  public final Places places = new Places();
  private final ReadReport report;
  private final int limit;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> ids = new ArrayList<>();
  private final List<String> labels = new ArrayList<>();
  private final BitSet declared = new BitSet();
  private final BitSet labelled = new BitSet();
  private final Map<Integer, Double> ranks = new TreeMap<>();
  private @Nullable Weighting weighting;

  Nodes(ReadReport report, int limit) {
    this.report = report;
    this.limit = limit;
  }

  public String id(int node) {
    return ids.get(node);
  }

  public String label(int node) {
    return labels.get(node);
  }

  public boolean hasLabels() {
    return !labelled.isEmpty();
  }

  public int count() {
    return ids.size();
  }

  public boolean has(String id) {
    return numbers.containsKey(id);
  }

  public int number(String id) {
    Integer known = numbers.get(id);
    if (known != null) {
      return known;
    }
    checkRoom(count() + 1L);
    numbers.put(id, count());
    ids.add(id);
    labels.add(id);
    return count() - 1;
  }

  public void checkRoom(long total) {
    if (total > limit) {
      throw report.refusal("too-many-nodes", limit);
    }
  }

  /** Adds the nodes 1 to {@code count}, with a word before each number. */
  public void addNumbered(String prefix, long count) {
    checkRoom(count() + count);
    for (int index = 1; index <= count; index++) {
      number(prefix + index);
    }
  }

  /** For formats that list their nodes apart from their links. */
  public int declare(String id) {
    int node = number(id);
    if (declared.get(node)) {
      report.note("repeated-node", id);
    }
    declared.set(node);
    return node;
  }

  /** Keeps the attributes that mean something here: name, position, and those of an export. */
  public void describe(int node, String attribute, String value) {
    String key = attribute.toLowerCase(Locale.ROOT);
    if (!value.isEmpty() && (key.equals("label") || (key.equals("name") && !labelled.get(node)))) {
      labels.set(node, value);
      labelled.set(node);
    } else if (key.equals(NodeColumn.ROLE.key()) && value.equalsIgnoreCase(NodeColumn.INFLUENCER)) {
      ranks.putIfAbsent(node, Double.POSITIVE_INFINITY);
    } else if (key.equals(NodeColumn.INFLUENCER_RANK.key()) && Words.count(value) > 0) {
      ranks.put(node, (double) Words.count(value));
    } else if (key.equals(NodeColumn.WEIGHTING.key()) && weighting == null) {
      weighting = NodeColumn.weighting(value).orElse(null);
    } else if (key.equals(NodeColumn.HUBBUB_VERSION.key())
        && Words.count(value) > NodeColumn.VERSION) {
      report.note("newer-export");
    } else {
      places.describe(node, key, value);
    }
  }

  /** Labels, unless so many are equal that they must be classes and not names. */
  public List<String> names() {
    int distinct = labelled.isEmpty() ? count() : new HashSet<>(labels).size();
    if (distinct < count()) {
      boolean classes = weighting == null && 2 * distinct <= count();
      report.note(classes ? "labels-unused" : "shared-labels");
      return List.copyOf(classes ? ids : labels);
    }
    return List.copyOf(labels);
  }

  void noteOddities() {
    Set<String> folded = new HashSet<>();
    for (int node = 0; node < count(); node++) {
      String id = ids.get(node);
      if (!declared.isEmpty() && !declared.get(node)) {
        report.note("undeclared-node", id);
      }
      String plain = id.toLowerCase(Locale.ROOT);
      plain = plain.startsWith("0") ? plain.replaceFirst("^0+(?=\\d)", "") : plain;
      if (!plain.equals(id) && (has(plain) || !folded.add(plain))) {
        report.note("lookalike", id);
      }
      if (declared.isEmpty() && Decimals.isUndefined(plain)) {
        report.note("undefined-name", id);
      }
    }
  }

  /** The influencers that the file names, by rank, unless it gives no roles. */
  public Optional<List<Integer>> influencers() {
    return (ranks.isEmpty() && weighting == null) || ranks.size() == count()
        ? Optional.empty()
        : Optional.of(
            ranks.entrySet().stream()
                .sorted(Comparator.comparingDouble(Map.Entry::getValue))
                .map(Map.Entry::getKey)
                .toList());
  }

  public Optional<Weighting> weighting() {
    return Optional.ofNullable(weighting);
  }
}
