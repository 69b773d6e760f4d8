package hubbub.theory;

/** How hard an influencer that runs freely shakes its followers. */
public final class Diffusion {
  private Diffusion() {}

  /** D_eff, in units of λ₀. It is largest at q = 1. */
  public static double effective(double q, double gap) {
    return q / (2 * gap * (1 + q * q));
  }
}
