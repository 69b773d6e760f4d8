package hubbub.dynamics.state;

import hubbub.dynamics.Snapshot;
import hubbub.dynamics.numeric.ComplexArray;
import org.apache.commons.numbers.complex.Complex;

/** Z of each partition. */
public final class MeanFields {
  public final double[] re;
  public final double[] im;
  private final NodeRoles members;

  public MeanFields(NodeRoles members) {
    this.members = members;
    re = new double[members.partitionCount()];
    im = new double[members.partitionCount()];
  }

  /** Measures phasors that are given by node. */
  public static MeanFields of(NodeRoles members, ComplexArray nodes) {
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

  public int count() {
    return re.length;
  }

  public MeanFields copy() {
    MeanFields copy = new MeanFields(members);
    copy.setTo(this);
    return copy;
  }

  public void setTo(MeanFields other) {
    System.arraycopy(other.re, 0, re, 0, count());
    System.arraycopy(other.im, 0, im, 0, count());
  }

  public Complex get(int partition) {
    return Complex.ofCartesian(re[partition], im[partition]);
  }

  /** Rounding can put Z just outside the unit circle, from where the flow would carry it off. */
  public void keepInDisc(int partition) {
    double square = re[partition] * re[partition] + im[partition] * im[partition];
    if (square > 1) {
      re[partition] /= Math.sqrt(square);
      im[partition] /= Math.sqrt(square);
    }
  }

  /** Z of all followers. */
  public Complex global() {
    double real = 0;
    double imaginary = 0;
    for (int partition = 0; partition < count(); partition++) {
      real += members.size(partition) * re[partition];
      imaginary += members.size(partition) * im[partition];
    }
    return Complex.ofCartesian(
        real / members.followers().length, imaginary / members.followers().length);
  }

  public void copyTo(ComplexArray field) {
    for (int partition = 0; partition < count(); partition++) {
      field.set(partition, re[partition], im[partition]);
    }
  }

  /** Takes over both fields. */
  public Snapshot snapshot(ComplexArray nodes, ComplexArray influencerMeans) {
    ComplexArray fields = new ComplexArray(count());
    copyTo(fields);
    return new Snapshot(nodes.frozen(), influencerMeans.frozen(), fields.frozen(), global());
  }
}
