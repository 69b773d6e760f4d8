package hubbub.dynamics.state;

import hubbub.dynamics.Leads;
import hubbub.dynamics.Snapshot;
import hubbub.dynamics.numeric.ComplexArray;
import org.apache.commons.numbers.complex.Complex;

/** Z of each partition. */
public final class MeanFields {
  public final double[] re;
  public final double[] im;
  private final NodeRoles roles;

  public MeanFields(NodeRoles roles) {
    this.roles = roles;
    re = new double[roles.partitionCount()];
    im = new double[roles.partitionCount()];
  }

  /** Measures phasors that are given by node. */
  public static MeanFields of(NodeRoles roles, ComplexArray nodes) {
    MeanFields fields = new MeanFields(roles);
    for (int partition = 0; partition < fields.count(); partition++) {
      for (int i = roles.starts()[partition]; i < roles.starts()[partition + 1]; i++) {
        fields.re[partition] += nodes.re[roles.followers()[i]];
        fields.im[partition] += nodes.im[roles.followers()[i]];
      }
      fields.re[partition] /= roles.size(partition);
      fields.im[partition] /= roles.size(partition);
      fields.keepInDisc(partition);
    }
    return fields;
  }

  public int count() {
    return re.length;
  }

  public MeanFields copy() {
    MeanFields copy = new MeanFields(roles);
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

  /** Rounding can put Z just outside the unit circle, where the flow diverges. */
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
      real += roles.size(partition) * re[partition];
      imaginary += roles.size(partition) * im[partition];
    }
    return Complex.ofCartesian(
        real / roles.followers().length, imaginary / roles.followers().length);
  }

  public void copyTo(ComplexArray array) {
    for (int partition = 0; partition < count(); partition++) {
      array.set(partition, re[partition], im[partition]);
    }
  }

  /** Keeps both arrays without copying them. */
  public Snapshot snapshot(ComplexArray nodes, ComplexArray influencerMeans, Leads leads) {
    ComplexArray fields = new ComplexArray(count());
    copyTo(fields);
    return new Snapshot(nodes.frozen(), influencerMeans.frozen(), fields.frozen(), global(), leads);
  }
}
