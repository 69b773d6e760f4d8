package hubbub.dynamics;

import org.apache.commons.numbers.complex.Complex;

/**
 * One of the three levels, running on one thread. Its trajectory depends only on how it was made
 * and on the ticks at which parameters were set: not on how {@link #advance} is split up, on
 * whether it is looked at or copied, or on the machine.
 */
public interface Model {
  void advance(long ticks);

  /** Applies from this tick on. Of several calls at one tick, only the last counts. */
  void setParameters(Parameters parameters);

  /** Z of all followers. */
  Complex meanField();

  Complex meanField(int partition);

  Snapshot snapshot();

  /** An independent model with the same future. */
  Model copy();
}
