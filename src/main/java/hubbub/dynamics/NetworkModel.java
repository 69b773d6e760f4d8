package hubbub.dynamics;

import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/** The level of single nodes, where the mean-fields are measured at most once a tick. */
abstract sealed class NetworkModel implements Model permits FastModel, PaperModel {
  private @Nullable MeanFields measured;

  abstract void integrate(long ticks);

  abstract MeanFields measure();

  @Override
  public final void advance(long ticks) {
    measured = null;
    integrate(ticks);
  }

  final MeanFields meanFields() {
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
