package hubbub.experiment;

import hubbub.dynamics.Model;
import hubbub.dynamics.Ticks;
import hubbub.experiment.raster.SampledFollowers;
import java.util.Arrays;
import org.apache.commons.numbers.complex.Complex;

/**
 * The recent mean-fields, sampled at equal steps: sample n was taken at tick n · {@link
 * #TICKS_PER_SAMPLE}. It holds the global Z and those of the largest partitions, and the phases of
 * some followers. Immutable to its readers: a longer history shares the chunks of a shorter one and
 * writes only beyond its end.
 */
public final class History {
  public static final int TICKS_PER_SAMPLE = 10;

  /** How many partitions are recorded at most. */
  public static final int PARTITIONS = 8;

  /** In place of a partition: all followers. */
  public static final int GLOBAL = -1;

  private static final int CHUNK = 256;
  private static final int MOST_CHUNKS = 256;
  private static final int WIDTH = 2 * (1 + PARTITIONS);

  private final Chunk[] chunks;
  private final SampledFollowers followers;
  private final long first;
  private final long end;

  private static final class Chunk {
    final float[] fields;
    final byte[] phases;

    Chunk(float[] fields, byte[] phases) {
      this.fields = fields;
      this.phases = phases;
    }
  }

  private History(Chunk[] chunks, SampledFollowers followers, long first, long end) {
    this.chunks = chunks;
    this.followers = followers;
    this.first = first;
    this.end = end;
  }

  /** A history of one sample, at tick 0. */
  static History of(RunState start) {
    return new History(new Chunk[0], new SampledFollowers(start.network), 0, 0).plus(start);
  }

  /** The oldest sample still held. */
  public long first() {
    return first;
  }

  /** One past the newest sample. */
  public long end() {
    return end;
  }

  public static double time(long sample) {
    return Ticks.time(sample * TICKS_PER_SAMPLE);
  }

  /** The first sample at or after a tick. */
  public static long sampleFrom(long tick) {
    return Math.floorDiv(tick + TICKS_PER_SAMPLE - 1, TICKS_PER_SAMPLE);
  }

  public float re(long sample, int partition) {
    return value(sample, 2 * partition + 2);
  }

  public float im(long sample, int partition) {
    return value(sample, 2 * partition + 3);
  }

  public double order(long sample, int partition) {
    double re = re(sample, partition);
    double im = im(sample, partition);
    return Math.min(1, Math.sqrt(re * re + im * im));
  }

  /** A sampled follower's phase, in 256ths of a turn. Only every fourth sample has phases. */
  public int phase(long sample, int row) {
    int index = (int) (sample - first);
    return chunks[index / CHUNK].phases[phasesAt(index % CHUNK) + row] & 0xff;
  }

  private static int phasesAt(int place) {
    return place / SampledFollowers.STRIDE * SampledFollowers.MOST;
  }

  private float value(long sample, int column) {
    int index = (int) (sample - first);
    return chunks[index / CHUNK].fields[index % CHUNK * WIDTH + column];
  }

  /** A history may be extended only once, because its extensions would share a chunk. */
  History plus(RunState state) {
    Model model = state.model;
    int partitions = state.network.partitions().count();
    Chunk[] held = chunks;
    long oldest = first;
    int row = (int) (end - first) % CHUNK;
    if (row == 0) {
      int dropped = chunks.length == MOST_CHUNKS ? 1 : 0;
      held = Arrays.copyOfRange(chunks, dropped, chunks.length + 1);
      held[held.length - 1] = new Chunk(new float[CHUNK * WIDTH], new byte[phasesAt(CHUNK)]);
      oldest += (long) dropped * CHUNK;
    }
    float[] chunk = held[held.length - 1].fields;
    for (int partition = GLOBAL; partition < Math.min(partitions, PARTITIONS); partition++) {
      Complex z = partition == GLOBAL ? model.meanField() : model.meanField(partition);
      chunk[row * WIDTH + 2 * partition + 2] = (float) z.getReal();
      chunk[row * WIDTH + 2 * partition + 3] = (float) z.getImaginary();
    }
    SampledFollowers rows = followers.on(state.network);
    if (end % SampledFollowers.STRIDE == 0) {
      rows.record(model, state.solver.level(), held[held.length - 1].phases, phasesAt(row));
    }
    return new History(held, rows, oldest, end + 1);
  }

  /** The samples before the given one, as a history that may be extended again. */
  History before(long sample) {
    if (sample <= first) {
      return new History(new Chunk[0], followers, sample, sample);
    }
    Chunk[] kept = Arrays.copyOf(chunks, (int) (sample - first + CHUNK - 1) / CHUNK);
    Chunk last = kept[kept.length - 1];
    kept[kept.length - 1] = new Chunk(last.fields.clone(), last.phases.clone());
    return new History(kept, followers, first, sample);
  }
}
