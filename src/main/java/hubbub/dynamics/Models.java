package hubbub.dynamics;

import hubbub.network.Network;

/** Makes models. */
public final class Models {
  private Models() {}

  /** The seed draws the start, the followers' frequencies and the noise. */
  public static Model start(
      Network network, Parameters parameters, Solver solver, long seed, Start start) {
    throw new UnsupportedOperationException();
  }

  /**
   * Goes on from the given phase of every node, after a change of level, of influencers or of the
   * phases themselves. Each node keeps the frequency that the seed gives it, and each {@code
   * stream} has noise of its own.
   */
  public static Model resume(
      Network network,
      Parameters parameters,
      Solver solver,
      long seed,
      long stream,
      double[] phases) {
    throw new UnsupportedOperationException();
  }
}
