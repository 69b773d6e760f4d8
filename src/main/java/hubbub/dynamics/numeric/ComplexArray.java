package hubbub.dynamics.numeric;

import hubbub.dynamics.Phasors;
import java.util.Arrays;

/** A row of complex numbers that is worked on in place. */
public final class ComplexArray {
  public final float[] re;
  public final float[] im;

  public ComplexArray(int size) {
    this(new float[size], new float[size]);
  }

  private ComplexArray(float[] re, float[] im) {
    this.re = re;
    this.im = im;
  }

  public int size() {
    return re.length;
  }

  public ComplexArray copy() {
    return new ComplexArray(re.clone(), im.clone());
  }

  public void set(int index, double real, double imaginary) {
    put(index, (float) real, (float) imaginary);
  }

  public void put(int index, float real, float imaginary) {
    re[index] = real;
    im[index] = imaginary;
  }

  public void setPhase(int index, long phase) {
    re[index] = PhaseTable.cos(phase);
    im[index] = PhaseTable.sin(phase);
  }

  /** Multiplies one entry by a complex number. */
  public void turn(int index, float cos, float sin) {
    float real = re[index];
    re[index] = real * cos - im[index] * sin;
    im[index] = real * sin + im[index] * cos;
  }

  public void setTo(ComplexArray other) {
    System.arraycopy(other.re, 0, re, 0, re.length);
    System.arraycopy(other.im, 0, im, 0, im.length);
  }

  public void clear() {
    Arrays.fill(re, 0);
    Arrays.fill(im, 0);
  }

  public void add(ComplexArray other) {
    combine(re, 1, other.re, 1);
    combine(im, 1, other.im, 1);
  }

  /** Moves these earlier values to half an interval past the present ones. */
  public void extrapolateThrough(ComplexArray present) {
    combine(re, -0.5f, present.re, 1.5f);
    combine(im, -0.5f, present.im, 1.5f);
  }

  private static void combine(float[] to, float kept, float[] other, float taken) {
    for (int i = 0; i < to.length; i++) {
      to[i] = taken * other[i] + kept * to[i];
    }
  }

  /** Multiplies entry by entry. */
  public void multiply(ComplexArray other) {
    float[] toRe = re;
    float[] toIm = im;
    float[] byRe = other.re;
    float[] byIm = other.im;
    for (int i = 0; i < toRe.length; i++) {
      float x = toRe[i];
      float y = toIm[i];
      float cos = byRe[i];
      float sin = byIm[i];
      toRe[i] = x * cos - y * sin;
      toIm[i] = x * sin + y * cos;
    }
  }

  public double sumRe(int from, int to) {
    return sum(re, from, to);
  }

  public double sumIm(int from, int to) {
    return sum(im, from, to);
  }

  private static double sum(float[] x, int from, int to) {
    double sum = 0;
    int i = from;
    // Eight at a time, so that an addition need not wait for the one before.
    for (; i < to - 7; i += 8) {
      float four = (x[i] + x[i + 1]) + (x[i + 2] + x[i + 3]);
      sum += four + ((x[i + 4] + x[i + 5]) + (x[i + 6] + x[i + 7]));
    }
    for (; i < to; i++) {
      sum += x[i];
    }
    return sum;
  }

  /** Shares the arrays with the result, so this array must not change afterwards. */
  public Phasors frozen() {
    return new Phasors(re, im);
  }
}
