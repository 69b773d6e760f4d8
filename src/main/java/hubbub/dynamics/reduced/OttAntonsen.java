package hubbub.dynamics.reduced;

import hubbub.dynamics.Parameters;
import hubbub.dynamics.numeric.ComplexArray;
import hubbub.dynamics.numeric.PhaseTable;
import hubbub.dynamics.state.MeanFields;
import org.apache.commons.numbers.complex.Complex;

/** Steps dZ/dt = (f − f̄Z²)/2 − γZ, where f is the drive turned by −α. Immutable. */
final class OttAntonsen {
  private final double gainRe;
  private final double gainIm;
  private final double halfDecay;

  OttAntonsen(Parameters parameters, double duration) {
    Complex gain = PhaseTable.lag(parameters).multiply(duration / 2);
    gainRe = gain.real();
    gainIm = gain.imag();
    halfDecay = StrictMath.exp(-parameters.totalSpread() * duration / 2);
  }

  /** A Möbius map between two halves of the decay. */
  void step(MeanFields fields, ComplexArray drives) {
    for (int partition = 0; partition < fields.count(); partition++) {
      double bRe = gainRe * drives.re[partition] - gainIm * drives.im[partition];
      double bIm = gainRe * drives.im[partition] + gainIm * drives.re[partition];
      double re = halfDecay * fields.re[partition];
      double im = halfDecay * fields.im[partition];
      double belowRe = 1 + bRe * re + bIm * im;
      double belowIm = bRe * im - bIm * re;
      double factor = halfDecay / (belowRe * belowRe + belowIm * belowIm);
      fields.re[partition] = factor * ((re + bRe) * belowRe + (im + bIm) * belowIm);
      fields.im[partition] = factor * ((im + bIm) * belowRe - (re + bRe) * belowIm);
      fields.keepInDisc(partition);
    }
  }
}
