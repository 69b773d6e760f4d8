package hubbub.dynamics.state;

import hubbub.dynamics.numeric.Noise;

/** What a seed decides for each node, whatever the node's role and the model's level. */
public record NodeDraws(long seed) {
  private static final int PHASES = 0;
  private static final int FREQUENCIES = 1;
  private static final int PLACES = 2;
  private static final int NOISE = 3;

  public double phase(int node) {
    return 2 * Math.PI * uniform(PHASES, node);
  }

  /** The standard Cauchy number ν that the spread γ multiplies. */
  public double frequency(int node) {
    return StrictMath.tan(Math.PI * (uniform(FREQUENCIES, node) - 0.5));
  }

  /** A fraction that decides where the node lies among those of its partition. */
  double place(int node) {
    return uniform(PLACES, node);
  }

  public Noise noise(long stream) {
    return new Noise(bits(NOISE, stream));
  }

  private double uniform(int purpose, int node) {
    return ((double) (bits(purpose, node) >>> 12) + 0.5) * 0x1p-52;
  }

  private long bits(int purpose, long index) {
    return Noise.at(Noise.at(Noise.at(seed, 1), purpose), index);
  }
}
