package hubbub.dynamics;

import org.apache.commons.numbers.complex.Complex;

/** Z of each partition. */
final class MeanFields {
  final double[] re;
  final double[] im;
  private final Members members;

  MeanFields(Members members) {
    this.members = members;
    re = new double[members.partitionCount()];
    im = new double[members.partitionCount()];
  }

  /** Measures phasors that are given by node. */
  static MeanFields of(Members members, Field nodes) {
    MeanFields fields = new MeanFields(members);
    for (int partition = 0; partition < fields.count(); partition++) {
      for (int i = members.starts()[partition]; i < members.starts()[partition + 1]; i++) {
        fields.re[partition] += nodes.re[members.followers()[i]];
        fields.im[partition] += nodes.im[members.followers()[i]];
      }
      fields.re[partition] /= members.size(partition);
      fields.im[partition] /= members.size(partition);
      fields.keepInDisc(partition);
    }
    return fields;
  }

  int count() {
    return re.length;
  }

  MeanFields copy() {
    MeanFields copy = new MeanFields(members);
    copy.setTo(this);
    return copy;
  }

  void setTo(MeanFields other) {
    System.arraycopy(other.re, 0, re, 0, count());
    System.arraycopy(other.im, 0, im, 0, count());
  }

  Complex get(int partition) {
    return Complex.ofCartesian(re[partition], im[partition]);
  }

  /** Rounding can put Z just outside the unit circle, from where the flow would carry it off. */
  void keepInDisc(int partition) {
    double square = re[partition] * re[partition] + im[partition] * im[partition];
    if (square > 1) {
      re[partition] /= Math.sqrt(square);
      im[partition] /= Math.sqrt(square);
    }
  }

  /** Z of all followers. */
  Complex global() {
    double real = 0;
    double imaginary = 0;
    for (int partition = 0; partition < count(); partition++) {
      real += members.size(partition) * re[partition];
      imaginary += members.size(partition) * im[partition];
    }
    return Complex.ofCartesian(
        real / members.followers().length, imaginary / members.followers().length);
  }

  void copyTo(Field field) {
    for (int partition = 0; partition < count(); partition++) {
      field.set(partition, re[partition], im[partition]);
    }
  }

  /** Takes over both fields. */
  Snapshot snapshot(Field nodes, Field influencerMeans) {
    Field fields = new Field(count());
    copyTo(fields);
    return new Snapshot(nodes.frozen(), influencerMeans.frozen(), fields.frozen(), global());
  }
}
