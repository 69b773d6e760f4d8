package hubbub.network.layout;

import hubbub.network.Graph;
import hubbub.network.traversal.BreadthFirstSearch;
import hubbub.network.traversal.Components;
import hubbub.network.traversal.Neighbours;
import java.util.Arrays;
import java.util.Random;

/**
 * A start for the force layout that already has the network's overall shape: the two principal
 * components of the distances from a few far-apart nodes (Harel and Koren's embedding).
 */
final class RoughLayout {
  private static final int PIVOTS = 10;

  private RoughLayout() {}

  /** Positions with a spread of about one half on each axis; no two are the same. */
  static Positions of(Graph graph, Neighbours neighbours) {
    int[] components = Components.of(graph);
    int main = Components.largest(components);
    float[][] distances = centredDistances(neighbours, main);
    double[][] covariance = covariance(distances);
    double[] first = takePrincipalAxis(covariance);
    double[] second = takePrincipalAxis(covariance);
    Positions positions = new Positions(graph.nodeCount());
    Random random = new Random(1);
    double size = Arrays.stream(components).filter(component -> component == main).count();
    for (int node = 0; node < positions.count(); node++) {
      double x = 0.1 * (random.nextDouble() - 0.5);
      double y = 0.1 * (random.nextDouble() - 0.5);
      if (components[node] == main) {
        for (int pivot = 0; pivot < PIVOTS; pivot++) {
          x += 0.5 * Math.sqrt(size) * first[pivot] * distances[pivot][node];
          y += 0.5 * Math.sqrt(size) * second[pivot] * distances[pivot][node];
        }
      } else {
        x += 1.2 * StrictMath.cos(Positions.GOLDEN_ANGLE * components[node]);
        y += 1.2 * StrictMath.sin(Positions.GOLDEN_ANGLE * components[node]);
      }
      positions.set(node, x, y);
    }
    return positions;
  }

  private static float[][] centredDistances(Neighbours neighbours, int firstPivot) {
    float[][] distances = new float[PIVOTS][neighbours.nodeCount()];
    int[] nearest = new int[neighbours.nodeCount()];
    Arrays.fill(nearest, Integer.MAX_VALUE);
    BreadthFirstSearch search = new BreadthFirstSearch(neighbours);
    int pivot = firstPivot;
    for (int row = 0; row < PIVOTS && !Thread.currentThread().isInterrupted(); row++) {
      search.from(pivot);
      double sum = 0;
      for (int place = 0; place < search.reached(); place++) {
        sum += search.distance(search.node(place));
      }
      for (int place = 0; place < search.reached(); place++) {
        int node = search.node(place);
        distances[row][node] = (float) (search.distance(node) - sum / search.reached());
        nearest[node] = Math.min(nearest[node], search.distance(node));
        if (nearest[node] > nearest[pivot]) {
          pivot = node;
        }
      }
    }
    return distances;
  }

  private static double[][] covariance(float[][] rows) {
    double[][] covariance = new double[PIVOTS][PIVOTS];
    for (int row = 0; row < PIVOTS; row++) {
      for (int column = 0; column <= row; column++) {
        double sum = 0;
        for (int node = 0; node < rows[row].length; node++) {
          sum += rows[row][node] * rows[column][node];
        }
        covariance[row][column] = sum;
        covariance[column][row] = sum;
      }
    }
    return covariance;
  }

  /** The leading eigenvector over the root of its eigenvalue; it is removed from the matrix. */
  private static double[] takePrincipalAxis(double[][] matrix) {
    double[] axis = new Random(2).doubles(PIVOTS, -1, 1).toArray();
    double eigenvalue = 0;
    for (int round = 0; round < 60; round++) {
      double[] image = new double[PIVOTS];
      double squares = 0;
      for (int row = 0; row < PIVOTS; row++) {
        for (int column = 0; column < PIVOTS; column++) {
          image[row] += matrix[row][column] * axis[column];
        }
        squares += image[row] * image[row];
      }
      eigenvalue = Math.sqrt(squares);
      if (eigenvalue < 1e-3) {
        return new double[PIVOTS];
      }
      for (int row = 0; row < PIVOTS; row++) {
        axis[row] = image[row] / eigenvalue;
      }
    }
    double[] scaled = new double[PIVOTS];
    for (int row = 0; row < PIVOTS; row++) {
      for (int column = 0; column < PIVOTS; column++) {
        matrix[row][column] -= eigenvalue * axis[row] * axis[column];
      }
      scaled[row] = axis[row] / Math.sqrt(eigenvalue);
    }
    return scaled;
  }
}
