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
    re[index] = (float) real;
    im[index] = (float) imaginary;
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

  /** Hands the arrays over: the field must not change afterwards. */
  Phasors frozen() {
    return new Phasors(re, im);
  }
}
