package hubbub.ui.session;

import hubbub.dynamics.Parameter;
import hubbub.network.Layout;
import java.util.List;
import java.util.Map;

/** Something that the user did and can undo, with what it replaced. */
public sealed interface Edit {
  record Influencers(List<Integer> before, List<Integer> after) implements Edit {}

  /** The influencers' own values, by node, before and after a choice of noisy hubs. */
  record OwnValues(
      Map<Integer, Map<Parameter, Double>> before, Map<Integer, Map<Parameter, Double>> after)
      implements Edit {}

  /** The nodes that had been moved before and after one drag. */
  record Moves(Map<Integer, Layout.Point> before, Map<Integer, Layout.Point> after)
      implements Edit {}

  /** A whole run, or its future, has given way to another. */
  record Run(Cause cause, RunCopy before) implements Edit {}

  enum Cause {
    RESTART,
    LOAD,
    /** A change before the run's end, which drops all that came later. */
    EARLY_CHANGE
  }
}
