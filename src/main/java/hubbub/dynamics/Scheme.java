package hubbub.dynamics;

/** How the network level is integrated. */
public enum Scheme {
  /** Small steps for the influencers and large ones for the followers. */
  FAST,
  /** Euler–Maruyama on every node, as in the paper. */
  PAPER
}
