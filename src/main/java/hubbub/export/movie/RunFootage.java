package hubbub.export.movie;

import hubbub.experiment.Experiment;
import hubbub.experiment.Moment;
import hubbub.experiment.Scenario;
import hubbub.experiment.Simulation;
import hubbub.experiment.curve.Findings;
import hubbub.network.Layout;
import hubbub.picture.PaintState;
import hubbub.picture.Panel;
import hubbub.picture.Picture;
import hubbub.picture.movie.MoviePainter;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** The live views of one take after another, with a cut between them. */
public record RunFootage(List<Take> takes) implements Footage {
  public RunFootage {
    takes = List.copyOf(takes);
  }

  public static RunFootage of(Scenario scenario, long from, long to, Framing framing) {
    return new RunFootage(List.of(Take.of(scenario, from, to, framing)));
  }

  @Override
  public long ticks() {
    return takes.stream().mapToLong(Take::ticks).sum();
  }

  @Override
  public List<Experiment> scenarios(long ticks, double speed) {
    List<Experiment> shown = new ArrayList<>();
    long left = ticks;
    for (Take take : takes) {
      if (left > 0 || shown.isEmpty()) {
        shown.add(take.upTo(take.from() + Math.min(left, take.ticks()), speed));
      }
      left -= take.ticks();
    }
    return shown;
  }

  @Override
  public NavigableMap<Long, String> captions() {
    NavigableMap<Long, String> captions = new TreeMap<>();
    long offset = 0;
    for (Take take : takes) {
      Subtitles.collect(take.scenario(), take.from(), take.to(), offset, captions);
      offset += take.ticks();
    }
    return captions;
  }

  @Override
  public Reel open(DoubleConsumer replaying) {
    return new Player(replaying);
  }

  private final class Player implements Reel {
    private final DoubleConsumer replaying;
    private final MovieCurves curves = new MovieCurves();
    private int playing;
    private @Nullable Simulation simulation;
    private @Nullable Layout usualLayout;
    private @Nullable MoviePainter painter;
    private MovieOptions paintedWith = MovieOptions.STANDARD;

    Player(DoubleConsumer replaying) {
      this.replaying = replaying;
    }

    @Override
    public Picture at(long ticks, MovieOptions options) throws InterruptedException {
      int index = 0;
      long within = ticks;
      while (index + 1 < takes.size() && within >= takes.get(index).ticks()) {
        within -= takes.get(index++).ticks();
      }
      Take take = takes.get(index);
      if (simulation == null || index != playing) {
        simulation = new Simulation(take.scenario());
        usualLayout = null;
        playing = index;
      }
      long tick = take.from() + within;
      Replay.advance(simulation.tick(), tick, simulation::goTo, replaying);
      Framing framing = take.framingAt(tick);
      Layout layout = framing.layout() == null ? usualLayout(take) : framing.layout();
      Moment moment = simulation.moment();
      boolean signed = options.overlay() && options.styling().detail().isStage();
      Findings findings =
          signed || options.panels().stream().anyMatch(Panel::showsCurve)
              ? curves.at(List.of(moment), options)
              : Findings.NONE;
      return painter(options)
          .of(new PaintState(moment, framing.view().withSpeed(options.speed()), layout, findings));
    }

    private Layout usualLayout(Take take) throws InterruptedException {
      if (usualLayout == null) {
        usualLayout = Replay.layOut(take.scenario().network());
      }
      return usualLayout;
    }

    private MoviePainter painter(MovieOptions options) {
      if (painter == null || !options.equals(paintedWith)) {
        List<Scenario> scenarios = takes.stream().map(Take::scenario).toList();
        painter =
            new MoviePainter(options.panels(), options.overlay(), options.styling(), scenarios);
        paintedWith = options;
      }
      return painter;
    }
  }
}
