package hubbub.picture;

import hubbub.experiment.History;
import hubbub.experiment.Moment;
import hubbub.experiment.View;
import hubbub.experiment.curve.Findings;
import hubbub.network.Layout;
import hubbub.network.Network;
import java.util.stream.IntStream;

/**
 * What the live painters draw.
 *
 * @param layout as computed; the painters add the nodes that the view has moved
 */
public record PaintState(Moment moment, View view, Layout layout, Findings findings) {
  private static final int TRACED_OF_MANY = 3;

  public PaintState(Moment moment, View view, Layout layout) {
    this(moment, view, layout, Findings.NONE);
  }

  public PaintState with(Findings other) {
    return new PaintState(moment, view, layout, other);
  }

  /** The rank of the influencer to look at closely, if there are any. */
  public int hub() {
    int node = view.hub();
    Network network = moment.network();
    return node >= 0 && node < network.nodeCount() && network.isInfluencer(node)
        ? network.rank(node)
        : 0;
  }

  /** The highlighted partition if the network has it, or else {@link View#NONE}. */
  public int highlighted() {
    int partition = view.highlighted();
    return partition < moment.network().partitions().count() ? partition : View.NONE;
  }

  /** The partitions whose past is drawn: all of a few, or else the largest and the highlighted. */
  public int[] tracedPartitions() {
    int count = moment.network().partitions().count();
    return IntStream.range(0, Math.min(count, History.PARTITIONS))
        .filter(p -> count <= History.PARTITIONS || p < TRACED_OF_MANY || p == highlighted())
        .toArray();
  }
}
