package hubbub.dynamics.numeric;

/**
 * Standard normal numbers: SplitMix64 picks among equally likely quantiles. The samplers of
 * libraries call {@link Math#log} or {@link Math#exp}, whose last bit depends on the machine.
 */
public final class Noise {
  /** {@link #fill} reads this many numbers at most from one pair of offsets. */
  public static final int WINDOW = 1024;

  private static final long GOLDEN = 0x9e3779b97f4a7c15L;
  private static final int BITS = 12;
  private static final int LEVELS = 1 << BITS;
  private static final int SIGN_PERIOD = LEVELS - 1;
  private static final float[] NORMALS = shuffledRing(quantiles());
  private static final float[] SIGNS = signRing();

  private long state;

  public Noise(long state) {
    this.state = state;
  }

  public Noise copy() {
    return new Noise(state);
  }

  /** The bits at one place of the SplitMix64 sequence that begins at an origin. */
  public static long at(long origin, long index) {
    long bits = origin + GOLDEN * (index + 1);
    bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }

  public long nextBits() {
    state += GOLDEN;
    return at(state, 0);
  }

  public float next() {
    return NORMALS[(int) (nextBits() >>> (Long.SIZE - BITS))];
  }

  /**
   * Many numbers for the price of two copies: each is {@code normals[i] * signs[i]}, read from two
   * rings at random offsets. Successive calls are independent, and within one call the signs bring
   * the correlation of any two places below 1e-4.
   */
  public void fill(float[] normals, float[] signs, int count) {
    for (int first = 0; first < count; first += WINDOW) {
      long bits = nextBits();
      int length = Math.min(WINDOW, count - first);
      System.arraycopy(NORMALS, (int) bits & (LEVELS - 1), normals, first, length);
      System.arraycopy(SIGNS, (int) ((bits >>> BITS) % SIGN_PERIOD), signs, first, length);
    }
  }

  private static double[] quantiles() {
    double[] quantiles = new double[LEVELS];
    double x = 0;
    double squares = 0;
    for (int level = 0; level < LEVELS / 2; level++) {
      double step;
      do {
        double density = StrictMath.exp(-x * x / 2) / Math.sqrt(2 * Math.PI);
        step = (level + 0.5) / LEVELS / density - massOverDensity(x);
        x += step;
      } while (Math.abs(step) > 1e-3);
      quantiles[2 * level] = x;
      quantiles[2 * level + 1] = -x;
      squares += 2 * x * x;
    }
    double deviation = Math.sqrt(squares / LEVELS);
    for (int level = 0; level < LEVELS; level++) {
      quantiles[level] /= deviation;
    }
    return quantiles;
  }

  /** The normal probability between 0 and x, over the density at x: x + x³/3 + x⁵/15 + … */
  private static double massOverDensity(double x) {
    double sum = 0;
    double term = x;
    for (int odd = 3; term > 1e-9; odd += 2) {
      sum += term;
      term *= x * x / odd;
    }
    return sum;
  }

  private static float[] shuffledRing(double[] values) {
    float[] ring = new float[LEVELS + WINDOW];
    for (int index = 0; index < LEVELS; index++) {
      int other = Math.floorMod(at(0, index), index + 1);
      ring[index] = ring[other];
      ring[other] = (float) values[index];
    }
    System.arraycopy(ring, 0, ring, LEVELS, WINDOW);
    return ring;
  }

  /** A maximal shift-register sequence: its autocorrelation is −1/4095 at every lag. */
  private static float[] signRing() {
    float[] ring = new float[SIGN_PERIOD + WINDOW];
    int register = 1;
    for (int index = 0; index < ring.length; index++) {
      boolean odd = (register & 1) == 1;
      ring[index] = odd ? 1 : -1;
      register = (register >>> 1) ^ (odd ? 0xe08 : 0);
    }
    return ring;
  }
}
