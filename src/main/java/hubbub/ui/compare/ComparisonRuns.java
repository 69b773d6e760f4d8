package hubbub.ui.compare;

import hubbub.experiment.Comparison;
import hubbub.experiment.LockStep;
import hubbub.experiment.Moment;
import hubbub.network.Layout;
import hubbub.threads.Playable;
import java.util.List;
import java.util.Optional;

/** One playing of a comparison. The layout is there if the live view's does not serve. */
record ComparisonRuns(Comparison comparison, LockStep runs, Optional<Layout> layout)
    implements Playable {
  /** The runs at one tick. */
  record Frame(ComparisonRuns of, List<Moment> moments) {
    Comparison comparison() {
      return of.comparison();
    }

    boolean ended() {
      return moments.get(0).tick() >= of.end();
    }
  }

  Frame frame() {
    return new Frame(this, runs.moments());
  }

  @Override
  public long tick() {
    return runs.tick();
  }

  @Override
  public void goTo(long tick) {
    runs.goTo(tick);
  }

  @Override
  public void rewindToward(long tick) {
    runs.rewindToward(tick);
  }

  @Override
  public long end() {
    return comparison.length() > 0 ? comparison.length() : Long.MAX_VALUE;
  }
}
