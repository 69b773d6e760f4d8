package hubbub.network.traversal;

import hubbub.network.Graph;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/** Scores from shortest paths: from every node or, in a large graph, from a fixed sample. */
public final class ShortestPaths {
  private static final double MOST_WORK = 3e8;
  private static final int LEAST_SAMPLE = 100;

  private ShortestPaths() {}

  public static int sampleSize(Graph graph) {
    double affordable = MOST_WORK / (graph.nodeCount() + graph.linkCount());
    return (int) Math.min(graph.nodeCount(), Math.max(LEAST_SAMPLE, affordable));
  }

  /** How many shortest paths pass through each node, by Brandes's method. */
  public static double[] betweenness(Graph graph, DoubleConsumer progress) {
    Neighbours receivers = Neighbours.receivers(graph);
    double[] scores = new double[graph.nodeCount()];
    // Logarithms, because a large lattice has more shortest paths than a double can count.
    double[] logPaths = new double[scores.length];
    double[] through = new double[scores.length];
    forEachSource(
        graph,
        receivers,
        progress,
        search -> {
          countPaths(search, receivers, logPaths, through);
          for (int place = search.reached() - 1; place > 0; place--) {
            int node = search.node(place);
            double sum = 0;
            for (int entry = receivers.start(node); entry < receivers.end(node); entry++) {
              int next = receivers.at(entry);
              if (search.distance(next) == search.distance(node) + 1) {
                sum += Math.exp(logPaths[node] - logPaths[next]) * (1 + through[next]);
              }
            }
            through[node] = sum;
            scores[node] += sum;
          }
        });
    return scores;
  }

  private static void countPaths(
      BreadthFirstSearch search, Neighbours receivers, double[] logPaths, double[] sums) {
    for (int place = 0; place < search.reached(); place++) {
      sums[search.node(place)] = place == 0 ? 1 : 0;
      logPaths[search.node(place)] = 0;
    }
    for (int place = 0; place < search.reached(); place++) {
      int node = search.node(place);
      logPaths[node] += Math.log(sums[node]);
      for (int entry = receivers.start(node); entry < receivers.end(node); entry++) {
        int next = receivers.at(entry);
        if (search.distance(next) == search.distance(node) + 1) {
          double scale = Math.max(logPaths[next], logPaths[node]);
          sums[next] =
              sums[next] * Math.exp(logPaths[next] - scale) + Math.exp(logPaths[node] - scale);
          logPaths[next] = scale;
        }
      }
    }
  }

  /** The sum of 1/distance to every other node, which needs no connected graph. */
  public static double[] closeness(Graph graph, DoubleConsumer progress) {
    double[] scores = new double[graph.nodeCount()];
    forEachSource(
        graph,
        Neighbours.senders(graph),
        progress,
        search -> {
          for (int place = 1; place < search.reached(); place++) {
            scores[search.node(place)] += 1.0 / search.distance(search.node(place));
          }
        });
    return scores;
  }

  private static void forEachSource(
      Graph graph,
      Neighbours neighbours,
      DoubleConsumer progress,
      Consumer<BreadthFirstSearch> tally) {
    BreadthFirstSearch search = new BreadthFirstSearch(neighbours);
    Random random = new Random(1);
    int sample = sampleSize(graph);
    int done = 0;
    for (int node = 0; done < sample; node++) {
      if (random.nextInt(graph.nodeCount() - node) < sample - done) {
        Cancellation.check();
        search.from(node);
        tally.accept(search);
        progress.accept((double) ++done / sample);
      }
    }
  }
}
