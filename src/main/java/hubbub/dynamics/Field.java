package hubbub.dynamics;

/** A row of complex numbers that is worked on in place. */
final class Field {
  final float[] re;
  final float[] im;

  Field(int size) {
    this(new float[size], new float[size]);
  }

  private Field(float[] re, float[] im) {
    this.re = re;
    this.im = im;
  }

  int size() {
    return re.length;
  }

  Field copy() {
    return new Field(re.clone(), im.clone());
  }

  void set(int index, double real, double imaginary) {
    put(index, (float) real, (float) imaginary);
  }

  void put(int index, float real, float imaginary) {
    re[index] = real;
    im[index] = imaginary;
  }

  void setPhase(int index, long phase) {
    re[index] = Circle.cos(phase);
    im[index] = Circle.sin(phase);
  }

  /** Multiplies one entry by a complex number. */
  void turn(int index, float cos, float sin) {
    float real = re[index];
    re[index] = real * cos - im[index] * sin;
    im[index] = real * sin + im[index] * cos;
  }

  double sumRe(int from, int to) {
    return sum(re, from, to);
  }

  double sumIm(int from, int to) {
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

  /** Hands the arrays over: the field must not change afterwards. */
  Phasors frozen() {
    return new Phasors(re, im);
  }
}
