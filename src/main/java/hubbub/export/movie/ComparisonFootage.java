package hubbub.export.movie;

import hubbub.dynamics.Ticks;
import hubbub.experiment.Comparison;
import hubbub.experiment.Experiment;
import hubbub.experiment.LockStep;
import hubbub.experiment.View;
import hubbub.network.Layout;
import hubbub.picture.Picture;
import hubbub.picture.compare.ComparisonPainter;
import hubbub.picture.movie.StageLayout;
import hubbub.picture.movie.Styling;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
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
    View filled = view.withTimeSpan(Math.max(1, Math.min(view.timeSpan(), Ticks.time(to))));
    MovieCurves curves = new MovieCurves();
    return (ticks, options) -> {
      Replay.advance(runs.tick(), from + ticks, runs::goTo, replaying);
      Styling styling = options.styling();
      Picture picture =
          painter.of(
              comparison,
              runs.moments(),
              layout,
              filled.withSpeed(options.speed()),
              curves.at(runs.moments(), options),
              styling.captions());
      return styling.applyTo(picture, StageLayout.PANELS);
    };
  }

  @Override
  public List<Experiment> scenarios(long ticks, double speed) {
    return comparison.runs().stream()
        .map(run -> new Experiment(run.scenario(), view.withSpeed(speed), from + ticks, List.of()))
        .toList();
  }

  @Override
  public NavigableMap<Long, String> captions() {
    NavigableMap<Long, String> captions = new TreeMap<>();
    Subtitles.collect(comparison.first(), from, to, 0, captions);
    return captions;
  }
}
