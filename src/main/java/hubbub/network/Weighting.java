package hubbub.network;

import hubbub.text.Texts;

/** Where the coupling weights W come from. */
public sealed interface Weighting {
  Weighting PAPER = new ByRole(0.01);

  /** 1 on links from or to an influencer, and the given weight between followers. */
  record ByRole(double followerWeight) implements Weighting {
    public ByRole {
      if (!(followerWeight >= 0 && followerWeight <= 1)) {
        throw Texts.refusal("core.follower-weight", followerWeight);
      }
    }
  }

  /** The graph's own weights. */
  record AsGiven() implements Weighting {}
}
