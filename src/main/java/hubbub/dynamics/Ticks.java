package hubbub.dynamics;

/** Simulated time is counted in whole ticks, so that a change always falls on the same step. */
public final class Ticks {
  public static final int PER_TIME_UNIT = 50;

  private Ticks() {}

  /** The whole number of ticks nearest to a time. */
  public static long of(double time) {
    return Math.round(time * PER_TIME_UNIT);
  }

  public static double time(long ticks) {
    return (double) ticks / PER_TIME_UNIT;
  }
}
