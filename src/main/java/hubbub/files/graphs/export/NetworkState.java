package hubbub.files.graphs.export;

import hubbub.network.Layout;
import hubbub.network.Network;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/**
 * A network as it is exported.
 *
 * @param phases by node, in radians
 */
public record NetworkState(Network network, Layout layout, IntToDoubleFunction phases) {
  /** Layouts lie within ±1, which Gephi and Cytoscape would draw as one dot. */
  public static final int SCALE = 1000;

  /** Empty where the column does not apply to the node's role. */
  Optional<Object> value(int node, NodeColumn column) {
    boolean influencer = network.isInfluencer(node);
    int partition = network.partitions().of(node);
    return switch (column) {
      case ROLE -> Optional.of(influencer ? NodeColumn.INFLUENCER : NodeColumn.FOLLOWER);
      case INFLUENCER_RANK -> influencer ? Optional.of(network.rank(node) + 1) : Optional.empty();
      case PARTITION -> influencer ? Optional.empty() : Optional.of(partition + 1);
      case PARTITION_NAME ->
          influencer ? Optional.empty() : Optional.of(network.partitionName(partition));
      case X -> Optional.of(x(node));
      case Y -> Optional.of(y(node));
      case PHASE -> Optional.of((float) phases.applyAsDouble(node));
      case WEIGHTING -> Optional.of(NodeColumn.text(network.weighting()));
      case HUBBUB_VERSION -> Optional.of(NodeColumn.VERSION);
    };
  }

  float x(int node) {
    return SCALE * layout.x(node);
  }

  float y(int node) {
    return SCALE * layout.y(node);
  }
}
