package hubbub.export.movie;

import hubbub.experiment.Comparison;
import hubbub.experiment.Experiment;
import hubbub.experiment.LockStep;
import hubbub.experiment.View;
import hubbub.network.Layout;
import hubbub.picture.compare.ComparisonPainter;
import java.util.List;
import java.util.function.DoubleConsumer;

/** Runs side by side between two ticks. It has its own layout, whatever panels are chosen. */
public record ComparisonFootage(Comparison comparison, View view, long from, long to)
    implements Footage {

  @Override
  public long ticks() {
    return to - from;
  }

  @Override
  public Reel open(DoubleConsumer replaying) throws InterruptedException {
    Layout layout = Replay.layOut(comparison.first().network());
    LockStep runs = new LockStep(comparison);
    ComparisonPainter painter = new ComparisonPainter();
    return (ticks, options) -> {
      Replay.advance(runs.tick(), from + ticks, runs::goTo, replaying);
      return painter.of(comparison, runs.moments(), layout, view.withSpeed(options.speed()));
    };
  }

  @Override
  public List<Experiment> scenarios(long ticks, double speed) {
    return comparison.runs().stream()
        .map(run -> new Experiment(run.scenario(), view.withSpeed(speed), from + ticks, List.of()))
        .toList();
  }
}
