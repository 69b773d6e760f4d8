package hubbub.ui.session;

import hubbub.network.Layout;
import java.util.List;
import java.util.Map;

/** A change that the user made to the network, with what it replaced. */
public sealed interface Edit {
  record Influencers(List<Integer> before, List<Integer> after) implements Edit {}

  /** The nodes that had been moved before and after one drag. */
  record Moves(Map<Integer, Layout.Point> before, Map<Integer, Layout.Point> after)
      implements Edit {}
}
