package hubbub.dynamics.numeric;

import hubbub.dynamics.Parameters;
import org.apache.commons.numbers.complex.Complex;

/**
 * Phases in fixed point, with sines and cosines from a table. Unlike {@link Math#sin}, these are
 * the same on every machine, and a phase wraps by itself. They are good to 5e-6.
 */
public final class PhaseTable {
  private static final int TURN_BITS = 40;
  private static final int SECTORS = 1024;
  private static final int SECTOR_BITS = TURN_BITS - Integer.numberOfTrailingZeros(SECTORS);
  private static final double PER_RADIAN = (1L << TURN_BITS) / (2 * Math.PI);
  private static final float RADIANS = (float) (1 / PER_RADIAN);
  private static final float[] COS = new float[SECTORS];
  private static final float[] SIN = new float[SECTORS];

  static {
    for (int sector = 0; sector < SECTORS; sector++) {
      double middle = 2 * Math.PI * (sector + 0.5) / SECTORS;
      COS[sector] = (float) StrictMath.cos(middle);
      SIN[sector] = (float) StrictMath.sin(middle);
    }
  }

  private PhaseTable() {}

  /** exp(−iα), which every link applies. */
  public static Complex lag(Parameters parameters) {
    return Complex.ofCartesian(
        StrictMath.cos(parameters.alpha()), -StrictMath.sin(parameters.alpha()));
  }

  public static long phase(double radians) {
    return (long) (radians * PER_RADIAN);
  }

  static float cos(long phase) {
    return COS[sector(phase)] - SIN[sector(phase)] * fromMiddle(phase);
  }

  static float sin(long phase) {
    return SIN[sector(phase)] + COS[sector(phase)] * fromMiddle(phase);
  }

  private static int sector(long phase) {
    return (int) (phase >>> SECTOR_BITS) & (SECTORS - 1);
  }

  private static float fromMiddle(long phase) {
    return (float) (((int) phase & ((1 << SECTOR_BITS) - 1)) - (1 << (SECTOR_BITS - 1))) * RADIANS;
  }
}
