package hubbub.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Named nodes and weighted links, with no roles. It holds no self-loop and no repeated link, and an
 * undirected link once. A directed link's target receives from its source. Immutable.
 */
public final class Graph {
  private final List<String> names;
  private final int[] sources;
  private final int[] targets;
  private final double[] weights;
  private final boolean directed;

  private Graph(
      List<String> names, int[] sources, int[] targets, double[] weights, boolean directed) {
    this.names = names;
    this.sources = sources;
    this.targets = targets;
    this.weights = weights;
    this.directed = directed;
  }

  public int nodeCount() {
    return names.size();
  }

  public int linkCount() {
    return sources.length;
  }

  public boolean directed() {
    return directed;
  }

  public String name(int node) {
    return names.get(node);
  }

  public List<String> names() {
    return names;
  }

  public int source(int link) {
    return sources[link];
  }

  public int target(int link) {
    return targets[link];
  }

  public double weight(int link) {
    return weights[link];
  }

  /** How many links each node sends; an undirected link is sent by both its ends. */
  public int[] sentCounts() {
    int[] counts = new int[nodeCount()];
    for (int link = 0; link < sources.length; link++) {
      counts[sources[link]]++;
      if (!directed) {
        counts[targets[link]]++;
      }
    }
    return counts;
  }

  @Override
  public boolean equals(Object other) {
    return other == this
        || (other instanceof Graph that
            && directed == that.directed
            && names.equals(that.names)
            && Arrays.equals(sources, that.sources)
            && Arrays.equals(targets, that.targets)
            && Arrays.equals(weights, that.weights));
  }

  @Override
  public int hashCode() {
    return 31 * nodeCount() + linkCount();
  }

  /** Collects links between node indices, loops and repeats included. */
  public static final class Builder {
    private int[] sources = new int[16];
    private int[] targets = new int[16];
    private double[] weights = new double[16];
    private int count;

    public void link(int source, int target, double weight) {
      if (count == sources.length) {
        int capacity = count + count / 2;
        sources = Arrays.copyOf(sources, capacity);
        targets = Arrays.copyOf(targets, capacity);
        weights = Arrays.copyOf(weights, capacity);
      }
      sources[count] = source;
      targets[count] = target;
      weights[count++] = weight;
    }

    /** Drops self-loops and keeps the first of each repeated link, in the order given. */
    public Graph build(List<String> names, boolean directed) {
      BitSet kept = firstOccurrences(names.size(), directed);
      int[] links = kept.stream().toArray();
      return new Graph(
          List.copyOf(names),
          Arrays.stream(links).map(link -> sources[link]).toArray(),
          Arrays.stream(links).map(link -> targets[link]).toArray(),
          Arrays.stream(links).mapToDouble(link -> weights[link]).toArray(),
          directed);
    }

    // Chains the links of each node, so that repeats are found in linear time without hashing.
    private BitSet firstOccurrences(int nodes, boolean directed) {
      int[] first = new int[nodes];
      Arrays.fill(first, -1);
      int[] next = new int[count];
      for (int link = count - 1; link >= 0; link--) {
        int owner = directed ? sources[link] : Math.min(sources[link], targets[link]);
        next[link] = first[owner];
        first[owner] = link;
      }
      int[] lastOwner = new int[nodes];
      Arrays.fill(lastOwner, -1);
      BitSet kept = new BitSet(count);
      for (int owner = 0; owner < nodes; owner++) {
        for (int link = first[owner]; link >= 0; link = next[link]) {
          int other = sources[link] + targets[link] - owner;
          if (other != owner && lastOwner[other] != owner) {
            lastOwner[other] = owner;
            kept.set(link);
          }
        }
      }
      return kept;
    }
  }
}
