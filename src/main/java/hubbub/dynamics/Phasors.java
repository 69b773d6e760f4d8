package hubbub.dynamics;

import org.apache.commons.numbers.complex.Complex;

/** A read-only row of complex numbers. */
public final class Phasors {
  private final float[] re;
  private final float[] im;

  /** Takes over the arrays, which must not change afterwards. */
  public Phasors(float[] re, float[] im) {
    this.re = re;
    this.im = im;
  }

  public int size() {
    return re.length;
  }

  public float re(int index) {
    return re[index];
  }

  public float im(int index) {
    return im[index];
  }

  public Complex get(int index) {
    return Complex.ofCartesian(re[index], im[index]);
  }

  public double abs(int index) {
    return Math.sqrt((double) re[index] * re[index] + (double) im[index] * im[index]);
  }

  public double phase(int index) {
    return StrictMath.atan2(im[index], re[index]);
  }
}
