package hubbub.dynamics.state;

import hubbub.dynamics.Model;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/** The level of single nodes, where the mean-fields are measured at most once a tick. */
public abstract class NetworkModel implements Model {
  private @Nullable MeanFields measured;

  public abstract void integrate(long ticks);

  public abstract MeanFields measure();

  @Override
  public final void advance(long ticks) {
    measured = null;
    integrate(ticks);
  }

  public final MeanFields meanFields() {
    if (measured == null) {
      measured = measure();
    }
    return measured;
  }

  @Override
  public final Complex meanField() {
    return meanFields().global();
  }

  @Override
  public final Complex meanField(int partition) {
    return meanFields().get(partition);
  }
}
