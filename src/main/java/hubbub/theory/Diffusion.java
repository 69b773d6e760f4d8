package hubbub.theory;

/** The effective noise that a freely running influencer gives its followers. */
public final class Diffusion {
  private Diffusion() {}

  /** D_eff, in units of λ₀. It is largest at q = 1. */
  public static double effective(double q, double gap) {
    return q / (2 * gap * (1 + q * q));
  }
}
