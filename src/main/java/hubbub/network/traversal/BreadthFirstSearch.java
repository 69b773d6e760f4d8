package hubbub.network.traversal;

import java.util.Arrays;

/** Breadth-first search, again and again in the same arrays. */
public final class BreadthFirstSearch {
  private final Neighbours neighbours;
  private final int[] distances;
  private final int[] order;
  private int reached;

  public BreadthFirstSearch(Neighbours neighbours) {
    this.neighbours = neighbours;
    distances = new int[neighbours.nodeCount()];
    order = new int[distances.length];
    Arrays.fill(distances, -1);
  }

  public void from(int source) {
    for (int place = 0; place < reached; place++) {
      distances[order[place]] = -1;
    }
    distances[source] = 0;
    order[0] = source;
    reached = 1;
    for (int place = 0; place < reached; place++) {
      int node = order[place];
      for (int entry = neighbours.start(node); entry < neighbours.end(node); entry++) {
        int next = neighbours.at(entry);
        if (distances[next] < 0) {
          distances[next] = distances[node] + 1;
          order[reached++] = next;
        }
      }
    }
  }

  /** How many nodes were reached, the source included. */
  public int reached() {
    return reached;
  }

  /** The reached nodes, nearest first. */
  public int node(int place) {
    return order[place];
  }

  /** The number of links from the source, or −1 where there is no path. */
  public int distance(int node) {
    return distances[node];
  }
}
