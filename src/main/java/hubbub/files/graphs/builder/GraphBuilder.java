package hubbub.files.graphs.builder;

import hubbub.files.graphs.GraphFileException;
import hubbub.files.graphs.GraphFormat;
import hubbub.files.graphs.ReadOptions;
import hubbub.files.graphs.Setting;
import hubbub.files.graphs.input.Decimals;
import hubbub.files.graphs.input.Limits;
import hubbub.files.graphs.input.ReadReport;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The network that a reader is filling in. Limits and weights are checked here for all formats. */
public final class GraphBuilder {
  private static final List<String> WEIGHT_ATTRIBUTES = List.of("weight", "value");
  private static final int MOST_OFFERED = 20;

  public final ReadReport report;
  public final ReadOptions options;
  public final Limits limits;
  public final Nodes nodes;
  public final Decimals decimals;
  public final Links links = new Links();

  /** The columns or attributes of links that could serve as weights. */
  public final Set<String> numericColumns = new LinkedHashSet<>();

  /** The sheets, arrays, members or relations that could be read in place of this one. */
  public final Set<String> parts = new LinkedHashSet<>();

  public Convention convention = Convention.LIST;
  public GraphFormat format = GraphFormat.EDGE_LIST;
  private final List<String> weightAttributes;
  private long listed;
  private long loops;
  private long weighted;
  private long firstUnweightedLine;
  private @Nullable GraphFileException badWeight;

  /** How the direction is found where no link states one. */
  public enum Convention {
    LIST,
    MATRIX,
    UNDIRECTED
  }

  public GraphBuilder(ReadReport report, ReadOptions options, Limits limits) {
    this.report = report;
    this.options = options;
    this.limits = limits;
    this.nodes = new Nodes(report, limits.nodes());
    this.decimals = new Decimals(report, options);
    this.weightAttributes =
        options.get(Setting.WEIGHT_COLUMN).map(List::of).orElse(WEIGHT_ATTRIBUTES);
  }

  /** A link whose weight is written as given, or empty if it has none. */
  public void link(int source, int target, String weight, Directedness directedness) {
    if (weight.isEmpty() || ignoresWeights()) {
      firstUnweightedLine = firstUnweightedLine == 0 ? report.line() : firstUnweightedLine;
      add(source, target, 1, directedness);
    } else {
      weighted++;
      add(
          source,
          target,
          decimals
              .read(weight)
              .orElseThrow(() -> report.refusal(Setting.WEIGHT_COLUMN, "weight", weight)),
          directedness);
    }
  }

  /** A link whose weight is one of its named attributes. */
  public void link(
      int source, int target, Map<String, String> attributes, Directedness directedness) {
    String weight = "";
    int best = weightAttributes.size();
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      String name = attribute.getKey();
      String value = attribute.getValue().strip();
      if (numericColumns.size() < MOST_OFFERED
          && !numericColumns.contains(name)
          && Decimals.isNumber(value)) {
        numericColumns.add(name);
      }
      for (int rank = 0; rank < best; rank++) {
        // Only the first choice is a weight for certain; the second may hold anything.
        if (name.equalsIgnoreCase(weightAttributes.get(rank))
            && (rank == 0 || Decimals.isNumber(value))) {
          weight = value;
          best = rank;
        }
      }
    }
    if (best > 0 && best < weightAttributes.size()) {
      report.guess(Setting.WEIGHT_COLUMN, "weight-attribute", weightAttributes.get(best));
    }
    link(source, target, weight, directedness);
  }

  /** A matrix entry, which is a link unless it is zero. */
  public void entry(int row, int column, double value, Directedness directedness) {
    if (value != 0) {
      weighted += ignoresWeights() ? 0 : 1;
      add(row, column, ignoresWeights() ? 1 : value, directedness);
    }
  }

  public double entryValue(String text) {
    return decimals.read(text).orElseThrow(() -> report.refusal("entry", text));
  }

  private boolean ignoresWeights() {
    return weightAttributes.get(0).equals(Setting.NONE);
  }

  private void add(int source, int target, double weight, Directedness directedness) {
    checkRoom(++listed);
    // An export lists every link of its network, whatever the weight.
    if (weight == 0 && nodes.weighting().isEmpty()) {
      report.guess(Setting.WEIGHT_COLUMN, "zero-weights");
      return;
    }
    if (source == target) {
      loops++;
      report.note("self-loops");
      return;
    }
    if (weight < 0 || !Double.isFinite(weight)) {
      report.note(Double.isFinite(weight) ? "negative-weights" : "undefined-weights");
      badWeight = badWeight == null ? report.refusal("unusable-weight", weight) : badWeight;
    }
    links.add(source, target, weight, directedness);
  }

  public void checkRoom(long linkCount) {
    if (linkCount > limits.links()) {
      throw report.refusal("too-many-links", limits.links());
    }
  }

  public void checkDepth(int depth) {
    if (depth > limits.depth()) {
      throw report.refusal("too-deep", limits.depth());
    }
  }

  public boolean isWeighted() {
    return weighted > 0;
  }

  /** The error to throw if the weights are used. */
  public Optional<GraphFileException> badWeight() {
    return Optional.ofNullable(badWeight);
  }

  public void finish() {
    report.at(0);
    if (links.count() == 0) {
      throw listed > loops
          ? report.refusal(Setting.WEIGHT_COLUMN, "only-zeros")
          : report.refusal(listed == 0 ? "no-links" : "only-loops");
    }
    if (parts.isEmpty() && options.get(Setting.PART).isPresent()) {
      throw report.refusal(Setting.PART, "no-parts");
    }
    Optional<String> asked = options.get(Setting.WEIGHT_COLUMN);
    if (asked.isPresent() && !ignoresWeights() && !isWeighted()) {
      throw report.refusal(Setting.WEIGHT_COLUMN, "no-such-column", asked.get());
    }
    if (asked.isEmpty() && !isWeighted() && !numericColumns.isEmpty()) {
      report.guess(Setting.WEIGHT_COLUMN, "unused-numbers", String.join(", ", numericColumns));
    }
    if (isWeighted() && weighted < listed) {
      report.at(firstUnweightedLine).note("missing-weights", listed - weighted);
    }
    nodes.noteOddities();
  }
}
