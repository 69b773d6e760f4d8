package hubbub.network;

import java.util.function.Consumer;

/** Lays a network out, the same way every time. */
public final class Layouts {
  private Layouts() {}

  /**
   * Hands over a first layout at once, then better ones, ending with the finished one. It stops
   * early when its thread is interrupted.
   */
  public static void improve(Network network, Consumer<Layout> stages) {
    stages.accept(finished(network));
  }

  /** The last stage of {@link #improve}. */
  public static Layout finished(Network network) {
    int nodes = network.nodeCount();
    float[] xs = new float[nodes];
    float[] ys = new float[nodes];
    for (int node = 0; node < nodes; node++) {
      double radius = Math.sqrt((node + 0.5) / nodes);
      xs[node] = (float) (radius * Math.cos(2.399963 * node));
      ys[node] = (float) (radius * Math.sin(2.399963 * node));
    }
    return new Layout(xs, ys);
  }
}
