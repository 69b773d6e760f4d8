package hubbub.experiment.raster;

import hubbub.dynamics.Level;
import hubbub.dynamics.Model;
import hubbub.dynamics.Phasors;
import hubbub.network.Network;
import hubbub.network.Partitions;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/** The rows of the raster: all followers of a small network, or an even sample, by partition. */
public final class SampledFollowers {
  public static final int MOST = 180;

  /** Phases are kept at every so many samples of the history. */
  public static final int STRIDE = 4;

  /** A phase is kept as one of so many steps of a turn. */
  public static final int STEPS = 256;

  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
  private static final double[] BASE_RE =
      IntStream.range(0, MOST).mapToDouble(row -> StrictMath.cos(row * GOLDEN_ANGLE)).toArray();
  private static final double[] BASE_IM =
      IntStream.range(0, MOST).mapToDouble(row -> StrictMath.sin(row * GOLDEN_ANGLE)).toArray();

  private final Network network;
  private final int[] nodes;

  public SampledFollowers(Network network) {
    this.network = network;
    Partitions partitions = network.partitions();
    int[] next = new int[partitions.count() + 1];
    for (int partition = 0; partition < partitions.count(); partition++) {
      next[partition + 1] = next[partition] + partitions.size(partition);
    }
    int[] sorted = new int[next[partitions.count()]];
    for (int node = 0; node < network.nodeCount(); node++) {
      if (partitions.of(node) >= 0) {
        sorted[next[partitions.of(node)]++] = node;
      }
    }
    nodes = new int[Math.min(MOST, sorted.length)];
    Arrays.setAll(
        nodes, row -> sorted[(int) ((2L * row + 1) * sorted.length / (2L * nodes.length))]);
  }

  /** The rows for a network: these, if it is the one that they were made for. */
  @SuppressWarnings("ReferenceEquality") // Asked at every sample, where equals would be too slow.
  public SampledFollowers on(Network other) {
    return other == network ? this : new SampledFollowers(other);
  }

  public int count() {
    return nodes.length;
  }

  public int node(int row) {
    return nodes[row];
  }

  public int partition(int row) {
    return network.partitions().of(nodes[row]);
  }

  /** Writes each row's present phase, in steps, from an offset on. */
  public void record(Model model, Level level, byte[] phases, int offset) {
    if (level == Level.NETWORK) {
      Phasors all = model.snapshot().nodes();
      for (int row = 0; row < nodes.length; row++) {
        phases[offset + row] = (byte) step(all.re(nodes[row]), all.im(nodes[row]));
      }
      return;
    }
    // A reduced level has no followers, and its snapshot costs many ticks. Evenly spread points,
    // under the Möbius map of their partition's mean-field, stand for them.
    Complex z = Complex.ZERO;
    for (int row = 0; row < nodes.length; row++) {
      if (row == 0 || partition(row) != partition(row - 1)) {
        z = model.meanField(partition(row));
      }
      double x = BASE_RE[row] + z.getReal();
      double y = BASE_IM[row] + z.getImaginary();
      double re = x * x - y * y;
      double im = 2 * x * y;
      phases[offset + row] =
          (byte) step(re * BASE_RE[row] + im * BASE_IM[row], im * BASE_RE[row] - re * BASE_IM[row]);
    }
  }

  /** The direction of a complex number in steps, good to one step, at a tenth of atan2's cost. */
  public static int step(double re, double im) {
    double ratio = (Math.abs(re) - Math.abs(im)) / (Math.abs(re) + Math.abs(im) + 1e-30);
    // The angle within the first quadrant is π/4 − atan(ratio), and a cubic stands for the atan.
    double angle = Math.PI / 4 - ratio * (0.9724 - 0.1919 * ratio * ratio);
    double upper = Math.PI / 2 - Math.copySign(Math.PI / 2 - angle, re);
    return (int) (Math.copySign(upper, im) * (STEPS / (2 * Math.PI)) + STEPS + 0.5) & (STEPS - 1);
  }
}
